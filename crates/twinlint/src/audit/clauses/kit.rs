//! The Traceability KIT. Where it differs from CX-0127 and CX-0126, as in the mandatory IDs, they rule.

use super::Clause;
use super::Scope::*;

pub static CLAUSES: &[Clause] = &[
    Clause::new(
        "KIT/twins/id",
        "Register Digital Twins",
        "The IDs of a twin and a submodel are UUIDv4 URNs, and not the part's",
    )
    .on(Twins, &["twin/id", "twin/reused-id"]),
    Clause::new("KIT/twins/own-id", "Register Digital Twins", "No two descriptors share an ID")
        .across("a twin or a submodel descriptor", &["set/descriptor-id"]),
    Clause::new(
        "KIT/twins/customer-part-id",
        "Specific Asset IDs",
        "A known customerPartId is added to twins and notifications",
    )
    .across("a customerPartId, and a twin or a push of its part", &["set/customer-part-id"])
    .but("Only the manufacturer knows what it knows beyond this set."),
    Clause::new(
        "KIT/twins/lookup-id",
        "Specific Asset IDs",
        "Partners agree on which part ID they look up",
    )
    .organisational("That is between the partners."),
    Clause::new("KIT/twins/visibility", "Authorization", "Each entry names who may see it")
        .on(Twins, &["twin/hidden-id", "twin/subject"]),
    Clause::new(
        "KIT/twins/lookup",
        "Lookup",
        "A lookup finds the twin, and no second one with the same submodel",
    )
    .across("a twin", &["chain/duplicate-twin", "set/partial-view"]),
    Clause::new(
        "KIT/submodels/descriptor",
        "Submodel Descriptors",
        "A submodel has its aspect's name as idShort, an href that ends in /submodel, and \
         names its asset and connector",
    )
    .on(Submodels, &["shape/", "format/", "submodel/"]),
    Clause::new(
        "KIT/submodels/own-endpoint",
        "Submodel Descriptors",
        "Address and asset together lead to one submodel",
    )
    .across("a submodel descriptor", &["set/shared-endpoint"]),
    Clause::new(
        "KIT/submodels/backend",
        "Submodel Descriptors",
        "The backend serves $value, answers 501 to the rest, and authorises each request",
    )
    .live("Only a request shows it; `submodelEndpoint` implements it."),
    Clause::new(
        "KIT/submodels/consumer",
        "Submodel Descriptors",
        "Consumers negotiate, then append /$value",
    )
    .live("That is the consumer's part."),
    Clause::new(
        "KIT/push/receiver",
        "Unique ID Push",
        "The receiver has a backend, and one connector that can be discovered",
    )
    .live("Only the discovery service and a request show it."),
    Clause::new(
        "KIT/push/sender",
        "Unique ID Push",
        "The sender finds that connector, and checks the receiver's policies",
    )
    .live("Only a negotiation shows it."),
];
