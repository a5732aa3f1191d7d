use super::prelude::*;
use crate::model::contract;

const VERSION: Version = Version(1, 0, 0);

pub static CONTRACT_DEFINITION: Family = Family {
    name: "ContractDefinition",
    namespace: "",
    subject: Subject::Document(|document| {
        contract::is_contract_definition(document).then_some(VERSION)
    }),
    summary: "Offers assets under an access policy and a usage policy.",
    clause: "Connector management API v3",
    mandatory: None,
    successor: None,
    editions: &[Edition::document(VERSION, Released, &SHAPE)],
};

/// JSON-LD spells one name in many ways, so the rules do what a table cannot.
static SHAPE: Shape = Shape::object(&[Field::optional("@id", &Shape::text(Format::Any, "serial-parts"), "The definition's own ID.")])
    .open()
    .role(Role::ContractDefinition)
    .example(
        r#"{"@context":{"@vocab":"https://w3id.org/edc/v0.0.1/ns/"},"@type":"ContractDefinition","@id":"serial-parts",
"accessPolicyId":"customers","contractPolicyId":"industry-core","assetsSelector":[
{"@type":"Criterion","operandLeft":"https://w3id.org/edc/v0.0.1/ns/id","operator":"=","operandRight":"serial-parts"}]}"#,
    );
