use super::prelude::*;
use crate::model::asset;

const VERSION: Version = Version(1, 0, 0);

pub static ASSET: Family = Family {
    name: "Asset",
    namespace: "",
    subject: Subject::Document(|document| asset::is_asset(document).then_some(VERSION)),
    summary: "A connector's offer of a notification endpoint or of a submodel.",
    clause: "CX-0127 §4.1.3",
    mandatory: None,
    successor: None,
    editions: &[Edition::document(VERSION, Released, &SHAPE)],
};

/// JSON-LD spells one name in many ways, so the rules do what a table cannot.
static SHAPE: Shape = Shape::object(&[
    Field::optional("@id", &Shape::text(Format::Any, "unique-id-push"), "The ID that contracts refer to."),
    Field::optional("properties", &Shape::object(&[]).open(), "What partners see in the catalogue."),
])
.open()
.role(Role::Asset)
.example(
    r#"{"@context":{"@vocab":"https://w3id.org/edc/v0.0.1/ns/","dct":"http://purl.org/dc/terms/",
"cx-taxo":"https://w3id.org/catenax/taxonomy#","cx-common":"https://w3id.org/catenax/ontology/common#"},
"@type":"Asset","@id":"unique-id-push","properties":{"dct:type":{"@id":"cx-taxo:UniqueIdPushConnectToParentNotification"},
"cx-common:version":"2.0"},"dataAddress":{"@type":"DataAddress","type":"HttpData",
"baseUrl":"https://backend.example/connect-to-parent","proxyMethod":"true","proxyBody":"true"}}"#,
);
