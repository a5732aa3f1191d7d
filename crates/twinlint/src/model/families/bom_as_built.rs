use super::link_pieces::*;
use super::prelude::*;

pub static BOM_AS_BUILT: Family = Family {
    name: "SingleLevelBomAsBuilt",
    namespace: "io.catenax.single_level_bom_as_built",
    subject: Subject::Bom(Stage::Built),
    summary: "The parts that were built into a part, one level down.",
    clause: "CX-0127 §3.4",
    mandatory: Some(Version(3, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 0), Deprecated, &V1),
        Edition::samm(Version(2, 0, 0), Deprecated, &V2),
        Edition::samm(Version(3, 0, 0), Released, &V3),
        Edition::samm(Version(4, 0, 0), Released, &V4),
    ],
};

static V1: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD_1))]);
static V2: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD_2))]);
static V3: Shape = bom(&[CATENA_X_ID, children(&Shape::set(&CHILD_3))]);
static V4: Shape = bom(&[GLOBAL_ASSET_ID, children(&Shape::set(&CHILD_4))]);

const CHILD_1: Shape =
    link(&[LINKED_ID, QUANTITY_1, PARTNER_1.now_optional(), CREATED_ON, MODIFIED_ON]);
const CHILD_2: Shape =
    link(&[LINKED_ID, QUANTITY_1, ALTERNATIVES, PARTNER_1, CREATED_ON, MODIFIED_ON]);
const CHILD_3: Shape =
    link(&[LINKED_ID, QUANTITY_3, ALTERNATIVES, PARTNER_3, CREATED_ON_3, MODIFIED_ON_3]);
const CHILD_4: Shape =
    link(&[LINKED_ID_4, QUANTITY_3, ALTERNATIVES, PARTNER_3, CREATED_ON, MODIFIED_ON]);

const ALTERNATIVES: Field = Field::required(
    "hasAlternatives",
    &Shape::new(Kind::Boolean),
    "True if this is only one of several parts that may have been built in.",
);
