//! What shell and submodel descriptors share, after the registry's OpenAPI file.

use super::prelude::*;
use crate::json::Type;

pub const fn name(most: u16, example: &'static str) -> Shape {
    Shape::text(Format::Name(most), example)
}

pub const fn at_most(most: u16, example: &'static str) -> Shape {
    Shape::text(Format::AtMost(most), example)
}

/// A descriptor from before AAS 3.0, which gets one message and not one for each name.
pub static OLD_FORM: Shape = Shape::object(&[]).open().role(Role::OldDescriptor);

const KEY_TYPES: &[&str] = &[
    "GlobalReference",
    "AnnotatedRelationshipElement",
    "AssetAdministrationShell",
    "BasicEventElement",
    "Blob",
    "Capability",
    "ConceptDescription",
    "DataElement",
    "Entity",
    "EventElement",
    "File",
    "FragmentReference",
    "Identifiable",
    "MultiLanguageProperty",
    "Operation",
    "Property",
    "Range",
    "Referable",
    "ReferenceElement",
    "RelationshipElement",
    "Submodel",
    "SubmodelElement",
    "SubmodelElementCollection",
    "SubmodelElementList",
];

const REFERENCE_TYPE: Field = Field::required(
    "type",
    &Shape::text(Format::OneOf(&["ExternalReference", "ModelReference"]), "ExternalReference"),
    "Whether it leads out of the shell.",
);
const KEY: Shape = Shape::object(&[
    Field::required(
        "type",
        &Shape::text(Format::OneOf(KEY_TYPES), "GlobalReference"),
        "What kind of thing it names.",
    ),
    Field::required("value", &name(2048, "BPNL00000003AYRE"), "The name: a URN, or a BPNL."),
]);
const KEYS: Field = Field::required("keys", &Shape::list(&KEY).non_empty(), "What is referred to.");
const REFERRED: Field = Field::optional(
    "referredSemanticId",
    &Shape::object(&[REFERENCE_TYPE, KEYS]).open(),
    "What the target means.",
);

pub const REFERENCE: Shape = Shape::object(&[REFERENCE_TYPE, KEYS, REFERRED]);
/// The registry takes out the partners that the reader may not know of, which may leave none.
pub const SUBJECTS: Shape = Shape::object(&[REFERENCE_TYPE, KEYS.of(&Shape::list(&KEY)), REFERRED]);
const REFERENCES: Shape = Shape::list(&REFERENCE).non_empty();

pub const SEMANTIC_ID: Field =
    Field::optional("semanticId", &REFERENCE, "The model that says what this means.");
/// The registry answers with an empty list, though its OpenAPI file forbids that.
pub const MORE_SEMANTIC_IDS: Field = Field::optional(
    "supplementalSemanticIds",
    &Shape::list(&REFERENCE),
    "Further models that fit.",
);

pub const ID: Field = Field::required(
    "id",
    &name(2048, "").role(Role::DescriptorId),
    "Its own ID: a new UUIDv4 as a URN.",
);
pub const ID_SHORT: Field =
    Field::optional("idShort", &Shape::text(Format::IdShort, "coolantPump"), "A short name.")
        .tolerating(&[Type::Null]);

const LANGUAGE: Field =
    Field::required("language", &Shape::text(Format::Language, "en"), "The language of the text.");
const TEXT: Field = Field::required("text", &name(1023, "Coolant pump"), "The text.");

pub const DESCRIPTION: Field = Field::optional(
    "description",
    &Shape::list(&Shape::object(&[LANGUAGE, TEXT])),
    "What it is, in words.",
);
pub const DISPLAY_NAME: Field = Field::optional(
    "displayName",
    &Shape::list(&Shape::object(&[LANGUAGE, TEXT.of(&name(128, "Coolant pump"))])),
    "Its name for people.",
);

pub const EXTENSIONS: Field = Field::optional(
    "extensions",
    &Shape::list(&Shape::object(&[
        Field::required("name", &name(128, "plant"), "The name of the extension."),
        Field::optional(
            "valueType",
            &Shape::text(Format::OneOf(XSD_TYPES), "xs:string"),
            "The type of its value.",
        ),
        Field::optional("value", &Shape::text(Format::Any, "7"), "Its value."),
        Field::optional("refersTo", &REFERENCES, "What it extends."),
        SEMANTIC_ID,
        MORE_SEMANTIC_IDS.of(&REFERENCES),
    ]))
    .non_empty(),
    "Values that the standards do not define.",
);

const XSD_TYPES: &[&str] = &[
    "xs:anyURI",
    "xs:base64Binary",
    "xs:boolean",
    "xs:byte",
    "xs:date",
    "xs:dateTime",
    "xs:decimal",
    "xs:double",
    "xs:duration",
    "xs:float",
    "xs:gDay",
    "xs:gMonth",
    "xs:gMonthDay",
    "xs:gYear",
    "xs:gYearMonth",
    "xs:hexBinary",
    "xs:int",
    "xs:integer",
    "xs:long",
    "xs:negativeInteger",
    "xs:nonNegativeInteger",
    "xs:nonPositiveInteger",
    "xs:positiveInteger",
    "xs:short",
    "xs:string",
    "xs:time",
    "xs:unsignedByte",
    "xs:unsignedInt",
    "xs:unsignedLong",
    "xs:unsignedShort",
];

const DATA_SPECIFICATION: Shape = Shape::object(&[
    Field::required("dataSpecification", &REFERENCE, "The template."),
    Field::required("dataSpecificationContent", &Shape::object(&[]).open(), "What fills it."),
]);

pub const ADMINISTRATION: Field = Field::optional(
    "administration",
    &Shape::object(&[
        Field::optional("version", &Shape::text(Format::Counter, "1"), "The version."),
        Field::optional(
            "revision",
            &Shape::text(Format::Counter, "0"),
            "The revision of that version.",
        ),
        Field::optional("creator", &REFERENCE, "Who made it."),
        Field::optional("templateId", &name(2048, "template"), "The template that it follows."),
        Field::optional(
            "embeddedDataSpecifications",
            &Shape::list(&DATA_SPECIFICATION).non_empty(),
            "Further attributes.",
        ),
    ]),
    "Version and origin.",
);

pub const INTERFACE: Field =
    Field::required("interface", &at_most(128, "AAS-3.0"), "The API behind the endpoint.");
pub const HREF: Field = Field::required(
    "href",
    &at_most(2048, "https://dataplane.example/pump42"),
    "The address to call.",
);
pub const SUBPROTOCOL: Field =
    Field::optional("subprotocol", &at_most(128, "DSP"), "How access is negotiated.");
pub const SUBPROTOCOL_BODY: Field = Field::optional(
    "subprotocolBody",
    &at_most(2048, "id=pump-asset;dspEndpoint=https://connector.example/dsp"),
    "The asset's id and the connector's dspEndpoint, with a semicolon between.",
);
pub const PROTOCOL: Field =
    Field::optional("endpointProtocol", &at_most(128, "HTTP"), "The protocol of href.");
pub const PROTOCOL_VERSION: Field =
    Field::optional("endpointProtocolVersion", &Shape::list(&at_most(128, "1.1")), "Its versions.");
pub const BODY_ENCODING: Field = Field::optional(
    "subprotocolBodyEncoding",
    &at_most(128, "plain"),
    "How subprotocolBody is written.",
);
pub const SECURITY: Field = Field::optional(
    "securityAttributes",
    &Shape::list(&Shape::object(&[
        Field::required(
            "type",
            &Shape::text(Format::OneOf(&["NONE", "RFC_TLSA", "W3C_DID"]), "NONE"),
            "The scheme.",
        ),
        Field::required("key", &Shape::text(Format::Any, "NONE"), "The name within the scheme."),
        Field::required("value", &Shape::text(Format::Any, "NONE"), "The value."),
    ]))
    .non_empty(),
    "How the endpoint proves who it is.",
);

pub const fn protocol_information(object: &'static Shape) -> Field {
    Field::required("protocolInformation", object, "How to reach it.")
}
