use super::link_pieces::*;
use super::prelude::*;

pub static BOM_AS_PLANNED: Family = Family {
    name: "SingleLevelBomAsPlanned",
    namespace: "io.catenax.single_level_bom_as_planned",
    subject: Subject::Bom(Stage::Planned),
    summary: "The part types that a part type is to be made of, one level down.",
    clause: "CX-0126 §3.2",
    mandatory: Some(Version(3, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 1), Removed, &V1_0),
        Edition::bamm(Version(1, 1, 0), Removed, &V1_1),
        Edition::samm(Version(2, 0, 0), Deprecated, &V2),
        Edition::samm(Version(3, 0, 0), Released, &V3),
        Edition::samm(Version(4, 0, 0), Released, &V4),
    ],
};

static V1_0: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD_1_0)).named("childParts")]);
static V1_1: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD_1_1)).named("childParts")]);
static V2: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD_2))]);
static V3: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&PLANNED_LINK_3))]);
static V4: Shape = bom(&[GLOBAL_ASSET_ID, children(&Shape::set(&PLANNED_LINK_4))]);

const CHILD_1_0: Shape = link(&[CHILD_ID, QUANTITY_1, CREATED_ON, MODIFIED_ON]);
const CHILD_1_1: Shape = link(&[CHILD_ID, QUANTITY_1, CREATED_ON, MODIFIED_ON, VALIDITY_PERIOD]);
const CHILD_2: Shape =
    link(&[LINKED_ID, QUANTITY_1, PARTNER_1, CREATED_ON, MODIFIED_ON, VALIDITY_PERIOD]);
pub(super) const PLANNED_LINK_3: Shape =
    link(&[LINKED_ID, QUANTITY_3, PARTNER_3, CREATED_ON_3, MODIFIED_ON_3, VALIDITY_PERIOD_3]);
pub(super) const PLANNED_LINK_4: Shape =
    link(&[LINKED_ID_4, QUANTITY_3, PARTNER_3, CREATED_ON, MODIFIED_ON, VALIDITY_PERIOD]);
