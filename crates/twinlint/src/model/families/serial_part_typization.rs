use super::part_pieces::*;
use super::prelude::*;

pub static SERIAL_PART_TYPIZATION: Family = Family {
    name: "SerialPartTypization",
    namespace: "io.catenax.serial_part_typization",
    subject: Subject::SerialPart,
    summary: "The earlier name of SerialPart.",
    clause: "CX-0127 §3.1",
    mandatory: None,
    successor: Some(&super::SERIAL_PART),
    editions: &[
        Edition::bamm(Version(1, 1, 0), Removed, &V1),
        Edition::bamm(Version(1, 1, 1), Removed, &V1),
        Edition::bamm(Version(2, 0, 0), Removed, &V1),
    ],
};

static V1: Shape =
    instance(&[CATENA_X_ID, super::serial_part::IDS_1, MANUFACTURING_1, SOLD_TYPE_1]);
