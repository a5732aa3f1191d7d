use super::part_pieces::*;
use super::prelude::*;

pub static JUST_IN_SEQUENCE_PART: Family = Family {
    name: "JustInSequencePart",
    namespace: "io.catenax.just_in_sequence_part",
    subject: Subject::JisPart,
    summary: "A part without a serial number, delivered for one call-off.",
    clause: "CX-0127 §3.3",
    mandatory: Some(Version(3, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 0), Deprecated, &V1),
        Edition::samm(Version(2, 0, 0), Deprecated, &V2),
        Edition::samm(Version(3, 0, 0), Released, &V3),
        Edition::samm(Version(4, 0, 0), Released, &V4),
    ],
};

static V1: Shape = instance(&[CATENA_X_ID, IDS_1, MANUFACTURING_1, TYPE_1]);
static V2: Shape = instance(&[CATENA_X_ID, IDS_1, MANUFACTURING_1, TYPE_1, SITES_2]);
static V3: Shape = instance(&[CATENA_X_ID, IDS_3, MANUFACTURING_3, TYPE_3]);
static V4: Shape = instance(&[GLOBAL_ASSET_ID, IDS_4, MANUFACTURING_4, TYPE_4]);

const IDS: &str = r#"[{"key":"manufacturerId","value":"BPNL000000000065"},{"key":"jisNumber","value":"550912"},
    {"key":"parentOrderNumber","value":"ORD-7731"},{"key":"jisCallDate","value":"2025-03-10"}]"#;
const KEYS_3: Format =
    Format::KeyOrCustom(&["manufacturerId", "jisNumber", "jisCallDate", "parentOrderNumber"]);
const IDS_1: Field = local_identifiers(&Shape::set(&LOCAL_ID_1).example(IDS));
const IDS_3: Field =
    IDS_1
        .of(&Shape::set(&local_id(&[KEY.of(&Shape::text(KEYS_3, "jisNumber")), VALUE]))
            .example(IDS));
const IDS_4: Field = IDS_1.of(&Shape::set(&LOCAL_ID_4).example(IDS));

const TYPE_1: Field = part_type(&Shape::object(&type_fields(CLASSIFICATION_1)));
const TYPE_3: Field = part_type(&Shape::object(&type_fields(CLASSIFICATION_3)));
const TYPE_4: Field = part_type(&Shape::object(&type_fields(CLASSIFICATION_4)));

const fn type_fields(classification: Field) -> [Field; 5] {
    [
        MANUFACTURER_PART_ID.now_optional(),
        CUSTOMER_PART_ID,
        NAME_AT_MANUFACTURER,
        NAME_AT_CUSTOMER,
        classification,
    ]
}
