use super::aas_pieces::*;
use super::part_pieces::GLOBAL_ASSET_ID;
use super::prelude::*;
use super::submodel_descriptor::SUBMODEL;
use crate::model::descriptor;

const VERSION: Version = Version(3, 0, 0);

pub static SHELL_DESCRIPTOR: Family = Family {
    name: "ShellDescriptor",
    namespace: "",
    subject: Subject::Document(|document| descriptor::is_shell(document).then_some(VERSION)),
    summary: "A part's digital twin, as a registry holds it.",
    clause: "CX-0127 §2.1.4",
    mandatory: None,
    successor: None,
    editions: &[Edition::document(VERSION, Released, &SHELL)],
};

static SHELL: Shape = Shape::new(Kind::Either(&Either {
    options: &[&CURRENT],
    choose: |shell| if descriptor::old_sign(shell).is_some() { &OLD_FORM } else { &CURRENT },
}));

static CURRENT: Shape =
    Shape::object(
        &[
            ID.of(&name(2048, "urn:uuid:d83b5f17-2c6a-4e90-b7d1-8a4f6c0e3b03")
                .role(Role::DescriptorId)),
            ID_SHORT,
            GLOBAL_ASSET_ID,
            Field::required(
                "specificAssetIds",
                &Shape::list(&ASSET_ID).example(ASSET_IDS),
                "The IDs by which partners look the twin up.",
            ),
            Field::optional(
                "submodelDescriptors",
                &SUBMODELS,
                "The aspects of the part, and where each is served.",
            ),
            Field::optional(
                "assetKind",
                &Shape::text(
                    Format::OneOf(&["Instance", "Type", "Role", "NotApplicable"]),
                    "Instance",
                ),
                "A single part, or a type of part.",
            )
            .rare(),
            Field::optional("assetType", &name(2048, "pump"), "The type that the asset is of.")
                .rare(),
            Field::optional(
                "endpoints",
                &Shape::list(&ENDPOINT).non_empty(),
                "Where the shell itself is served.",
            )
            .rare(),
            Field::optional(
                "createdAt",
                &Shape::text(Format::DateOrZonedTime, "2025-03-11T08:15:00Z"),
                "When the registry took it in.",
            )
            .rare(),
            DESCRIPTION.rare(),
            DISPLAY_NAME.rare(),
            ADMINISTRATION.rare(),
            EXTENSIONS.rare(),
        ],
    )
    .role(Role::Shell);

static SUBMODELS: Shape = Shape::list(&SUBMODEL);

const ASSET_ID: Shape = Shape::object(&[
    Field::required("name", &name(64, "manufacturerId"), "Which identifier this is."),
    Field::required(
        "value",
        &name(2048, "BPNL000000000065").role(Role::Identifier),
        "The identifier itself.",
    ),
    Field::optional("externalSubjectId", &SUBJECTS, "The partners who may see this entry."),
    SEMANTIC_ID,
    MORE_SEMANTIC_IDS,
])
.role(Role::SpecificAssetId);

macro_rules! visible {
    ($name:literal, $value:literal) => {
        concat!(
            r#"{"name":""#,
            $name,
            r#"","value":""#,
            $value,
            r#"","externalSubjectId":{"type":"ExternalReference","#,
            r#""keys":[{"type":"GlobalReference","value":"BPNL00000003AYRE"}]}}"#
        )
    };
}

const ASSET_IDS: &str = concat!(
    "[",
    visible!("manufacturerId", "BPNL000000000065"),
    ",",
    visible!("manufacturerPartId", "PMP-7"),
    ",",
    visible!("digitalTwinType", "PartInstance"),
    ",",
    visible!("partInstanceId", "PMP-0042"),
    ",",
    visible!("intrinsicId", "PMP-0042"),
    "]"
);

const ENDPOINT: Shape = Shape::object(&[
    INTERFACE,
    protocol_information(&Shape::object(&[
        HREF,
        PROTOCOL,
        PROTOCOL_VERSION,
        SUBPROTOCOL,
        SUBPROTOCOL_BODY,
        BODY_ENCODING,
        SECURITY,
    ])),
]);
