use super::part_pieces::*;
use super::prelude::*;

pub static PART_SITE_INFORMATION: Family = Family {
    name: "PartSiteInformationAsPlanned",
    namespace: "io.catenax.part_site_information_as_planned",
    subject: Subject::Sites,
    summary: "The sites of a catalogue part; now within PartTypeInformation.",
    clause: "Traceability KIT",
    mandatory: None,
    successor: Some(&super::PART_TYPE_INFORMATION),
    editions: &[Edition::bamm(Version(1, 0, 0), Deprecated, &V1)],
};

static V1: Shape =
    Shape::object(&[CATENA_X_ID, planned_sites(&Shape::set(&SITE)).named("sites").now_required()]);

const PRODUCTION: Field = FUNCTION.of(&Shape::text(Format::OneOf(&["production"]), "production"));
const SITE: Shape = period(&[SITE_ID_2, PRODUCTION, FUNCTION_FROM, FUNCTION_UNTIL]);
