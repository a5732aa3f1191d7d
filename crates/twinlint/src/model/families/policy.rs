use super::prelude::*;
use crate::model::policy;

const VERSION: Version = Version(1, 0, 0);

pub static POLICY: Family = Family {
    name: "Policy",
    namespace: "",
    subject: Subject::Document(|document| policy::is_policy(document).then_some(VERSION)),
    summary: "Who may see an offer, or what its data may be used for.",
    clause: "CX-0127 §2.1.3",
    mandatory: None,
    successor: None,
    editions: &[Edition::document(VERSION, Released, &SHAPE)],
};

/// JSON-LD spells one name in many ways, so the rules do what a table cannot.
static SHAPE: Shape = Shape::object(&[Field::optional("@id", &Shape::text(Format::Any, "industry-core"), "The ID that contracts refer to.")])
    .open()
    .role(Role::Policy)
    .example(
        r#"{"@context":["https://w3id.org/catenax/2025/9/policy/odrl.jsonld","https://w3id.org/catenax/2025/9/policy/context.jsonld"],
"@type":"Set","@id":"industry-core","profile":"https://w3id.org/catenax/2025/9/policy/","permission":[{"action":"use","constraint":[{"and":[
{"leftOperand":"FrameworkAgreement","operator":"eq","rightOperand":"DataExchangeGovernance:1.0"},
{"leftOperand":"UsagePurpose","operator":"isAnyOf","rightOperand":["cx.core.industrycore:1"]}]}]}]}"#,
    );
