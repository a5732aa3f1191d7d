use super::link_pieces::*;
use super::prelude::*;

pub static USAGE_AS_BUILT: Family = Family {
    name: "SingleLevelUsageAsBuilt",
    namespace: "io.catenax.single_level_usage_as_built",
    subject: Subject::Usage(Stage::Built),
    summary: "The parts that a part was built into, one level up.",
    clause: "CX-0127 §3.5",
    mandatory: Some(Version(3, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 0), Removed, &V1),
        Edition::bamm(Version(1, 0, 1), Removed, &V1),
        Edition::samm(Version(2, 0, 0), Deprecated, &V2),
        Edition::samm(Version(3, 0, 0), Released, &V3),
        Edition::samm(Version(4, 0, 0), Released, &V4),
    ],
};

pub(super) static V1: Shape =
    usage(&[CATENA_X_ID, parents(&Shape::set(&PARENT_1)).named("parentParts")]);
static V2: Shape = usage(&[CATENA_X_ID, CUSTOMERS.of(&Shape::list(&CUSTOMER_2))]);
static V3: Shape = usage(&[CATENA_X_ID, parents(&Shape::set(&PARENT_3)), CUSTOMERS]);
static V4: Shape = usage(&[GLOBAL_ASSET_ID, parents(&Shape::set(&PARENT_4)), CUSTOMERS]);

const PARENT_1: Shape = link(&[PARENT_ID, QUANTITY_1, CREATED_ON, MODIFIED_ON]);
const PARENT_2: Shape = link(&[LINKED_ID, QUANTITY_1, CREATED_ON, MODIFIED_ON]);
const CUSTOMER_2: Shape =
    link(&[PARTNER_1, parents(&Shape::set(&PARENT_2)).now_optional(), CREATED_ON, MODIFIED_ON]);
const PARENT_3: Shape = link(&[
    LINKED_ID,
    QUANTITY_3.now_optional(),
    POTENTIAL,
    PARTNER_3,
    CREATED_ON_3,
    MODIFIED_ON_3,
]);
const PARENT_4: Shape =
    link(&[LINKED_ID_4, QUANTITY_3.now_optional(), POTENTIAL, PARTNER_3, CREATED_ON, MODIFIED_ON]);

const POTENTIAL: Field = Field::required(
    "isOnlyPotentialParent",
    &Shape::new(Kind::Boolean),
    "True if this is only one of several parts that it may have gone into.",
);
