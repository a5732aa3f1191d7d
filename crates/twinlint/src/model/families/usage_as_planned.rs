use super::bom_as_planned::{PLANNED_LINK_3, PLANNED_LINK_4};
use super::link_pieces::*;
use super::prelude::*;

pub static USAGE_AS_PLANNED: Family = Family {
    name: "SingleLevelUsageAsPlanned",
    namespace: "io.catenax.single_level_usage_as_planned",
    subject: Subject::Usage(Stage::Planned),
    summary: "The part types that a part type is to go into, one level up.",
    clause: "CX-0126 §3.3",
    mandatory: Some(Version(2, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 0), Removed, &super::usage_as_built::V1),
        Edition::bamm(Version(1, 1, 0), Deprecated, &V1_1),
        Edition::samm(Version(2, 0, 0), Released, &V2),
        Edition::samm(Version(3, 0, 0), Released, &V3),
    ],
};

static V1_1: Shape = usage(&[CATENA_X_ID, parents(&Shape::set(&PARENT_1_1)).named("parentParts")]);
static V2: Shape = usage(&[CATENA_X_ID, parents(&Shape::set(&PLANNED_LINK_3)), CUSTOMERS]);
static V3: Shape = usage(&[GLOBAL_ASSET_ID, parents(&Shape::set(&PLANNED_LINK_4)), CUSTOMERS]);

const PARENT_1_1: Shape = link(&[PARENT_ID, QUANTITY_1, CREATED_ON, MODIFIED_ON, VALIDITY_PERIOD]);
