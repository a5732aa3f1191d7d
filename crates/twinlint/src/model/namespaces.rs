//! The namespaces and published contexts of a connector's documents.

pub const EDC: &str = "https://w3id.org/edc/v0.0.1/ns/";
pub const TRACTUS_X: &str = "https://w3id.org/tractusx/v0.0.1/ns/";
pub const DUBLIN_CORE: &str = "http://purl.org/dc/terms/";
/// As CX-0127's example has it.
pub const DUBLIN_CORE_HTTPS: &str = "https://purl.org/dc/terms/";
pub const TAXONOMY: &str = "https://w3id.org/catenax/taxonomy#";
pub const COMMON: &str = "https://w3id.org/catenax/ontology/common#";
pub const SEMANTICS: &str = "https://admin-shell.io/aas/3/0/HasSemantics/";
pub const ODRL: &str = "http://www.w3.org/ns/odrl/2/";
pub const PROFILE_2405: &str = "https://w3id.org/catenax/policy/";
pub const PROFILE_2025: &str = "https://w3id.org/catenax/2025/9/policy/";

pub const CONTEXT_2025: &str = "https://w3id.org/catenax/2025/9/policy/context.jsonld";
pub const ODRL_CONTEXT_2025: &str = "https://w3id.org/catenax/2025/9/policy/odrl.jsonld";
pub const ODRL_CONTEXT_W3C: &str = "http://www.w3.org/ns/odrl.jsonld";
pub const ODRL_CONTEXTS: [&str; 4] = [
    ODRL_CONTEXT_2025,
    ODRL_CONTEXT_W3C,
    "https://www.w3.org/ns/odrl.jsonld",
    "https://w3id.org/dspace/2025/1/odrl-profile.jsonld",
];
