use super::part_pieces::*;
use super::prelude::*;

pub static PART_TYPE_INFORMATION: Family = Family {
    name: "PartTypeInformation",
    namespace: "io.catenax.part_type_information",
    subject: Subject::PartType,
    summary: "A type of part, as in a catalogue.",
    clause: "CX-0126 §3.1",
    mandatory: Some(Version(1, 0, 0)),
    successor: None,
    editions: &[
        Edition::samm(Version(1, 0, 0), Released, &V1),
        Edition::samm(Version(2, 0, 0), Released, &V2),
    ],
};

static V1: Shape = Shape::object(&[CATENA_X_ID, OWN_TYPE_3, planned_sites(&Shape::set(&SITE_1))]);
static V2: Shape =
    Shape::object(&[GLOBAL_ASSET_ID, OWN_TYPE_4, planned_sites(&Shape::set(&SITE_2))]);

const SITE_1: Shape = period(&[
    SITE_ID_3,
    FUNCTION,
    FUNCTION_FROM.of(&moment(Format::DateOrZonedTime, START)),
    FUNCTION_UNTIL.of(&moment(Format::DateOrZonedTime, END)),
]);
const SITE_2: Shape = period(&[SITE_ID_4, FUNCTION, FUNCTION_FROM, FUNCTION_UNTIL]);
