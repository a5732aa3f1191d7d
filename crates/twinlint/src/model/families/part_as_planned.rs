use super::part_pieces::*;
use super::prelude::*;

pub static PART_AS_PLANNED: Family = Family {
    name: "PartAsPlanned",
    namespace: "io.catenax.part_as_planned",
    subject: Subject::PartType,
    summary: "A catalogue part; replaced by PartTypeInformation.",
    clause: "CX-0043",
    mandatory: None,
    successor: Some(&super::PART_TYPE_INFORMATION),
    editions: &[
        Edition::bamm(Version(1, 0, 0), Removed, &V1_0_0),
        Edition::bamm(Version(1, 0, 1), Removed, &V1_0_1),
        Edition::samm(Version(2, 0, 0), Released, &V2),
    ],
};

static V1_0_0: Shape = Shape::object(&[CATENA_X_ID_BARE, OWN_TYPE_1, VALIDITY_PERIOD]);
static V1_0_1: Shape = Shape::object(&[CATENA_X_ID, OWN_TYPE_1, VALIDITY_PERIOD]);
static V2: Shape = Shape::object(&[CATENA_X_ID, OWN_TYPE_1, planned_sites(&Shape::set(&SITE))]);

const SITE: Shape = period(&[SITE_ID_2, FUNCTION, FUNCTION_FROM, FUNCTION_UNTIL]);
