use super::aas_pieces::*;
use super::prelude::*;
use crate::model::{descriptor, endpoint};

const VERSION: Version = Version(3, 0, 0);

pub static SUBMODEL_DESCRIPTOR: Family = Family {
    name: "SubmodelDescriptor",
    namespace: "",
    subject: Subject::Document(|document| descriptor::is_submodel(document).then_some(VERSION)),
    summary: "Where one aspect of a twin is served.",
    clause: "Traceability KIT, Submodel Descriptors",
    mandatory: None,
    successor: None,
    editions: &[Edition::document(VERSION, Released, &SUBMODEL)],
};

pub(super) static SUBMODEL: Shape = Shape::new(Kind::Either(&Either {
    options: &[&CURRENT],
    choose: |submodel| if descriptor::old_sign(submodel).is_some() { &OLD_FORM } else { &CURRENT },
}));

static CURRENT: Shape = Shape::object(&[
    ID,
    ID_SHORT,
    SEMANTIC_ID.now_required(),
    Field::required("endpoints", &Shape::list(&ENDPOINT).non_empty(), "Where the payload is served."),
    MORE_SEMANTIC_IDS,
    MORE_SEMANTIC_IDS.named("supplementalSemanticId"),
    DESCRIPTION,
    DISPLAY_NAME,
    ADMINISTRATION,
    EXTENSIONS,
])
.role(Role::Submodel)
.example(
    r#"{"id":"urn:uuid:0c9e7a52-61d4-4f8b-a3e6-5b1d9f7c2e04","idShort":"serialPart","semanticId":{"type":"ExternalReference",
"keys":[{"type":"GlobalReference","value":"urn:samm:io.catenax.serial_part:3.0.0#SerialPart"}]},
"endpoints":[{"interface":"SUBMODEL-3.0","protocolInformation":{"href":"https://dataplane.example/pump42/submodel",
"endpointProtocol":"HTTP","endpointProtocolVersion":["1.1"],"subprotocol":"DSP",
"subprotocolBody":"id=pump-asset;dspEndpoint=https://connector.example/dsp","subprotocolBodyEncoding":"plain",
"securityAttributes":[{"type":"NONE","key":"NONE","value":"NONE"}]}}]}"#,
);

const INTERFACES: Format = Format::OneOf(endpoint::INTERFACES);

const ENDPOINT: Shape = Shape::object(&[
    INTERFACE.of(&Shape::text(INTERFACES, "SUBMODEL-3.0")),
    protocol_information(&Shape::object(&[
        HREF,
        PROTOCOL,
        PROTOCOL_VERSION,
        SUBPROTOCOL.of(&Shape::text(Format::OneOf(&["DSP"]), "DSP")).now_required(),
        SUBPROTOCOL_BODY.now_required(),
        BODY_ENCODING,
        SECURITY,
    ])),
])
.role(Role::Endpoint);
