use super::link_pieces::*;
use super::prelude::*;

pub static ASSEMBLY_PART_RELATIONSHIP: Family = Family {
    name: "AssemblyPartRelationship",
    namespace: "io.catenax.assembly_part_relationship",
    subject: Subject::Bom(Stage::Built),
    summary: "The earlier form of SingleLevelBomAsBuilt.",
    clause: "CX-0127 §3.4",
    mandatory: None,
    successor: Some(&super::BOM_AS_BUILT),
    editions: &[Edition::bamm(Version(1, 1, 1), Removed, &V1)],
};

static V1: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD)).named("childParts")]);

const CHILD: Shape = link(&[CHILD_ID, QUANTITY_1, LIFECYCLE, CREATED_ON, MODIFIED_ON]);
const STAGES: Format = Format::OneOf(&[
    "AsRequired",
    "AsDesigned",
    "AsPlanned",
    "AsBuilt",
    "AsMaintained",
    "AsRecycled",
]);
const LIFECYCLE: Field = Field::required(
    "lifecycleContext",
    &Shape::text(STAGES, "AsBuilt"),
    "The stage of life in which the link holds.",
);
