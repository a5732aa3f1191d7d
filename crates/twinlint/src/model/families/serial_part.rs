use super::part_pieces::*;
use super::prelude::*;

pub static SERIAL_PART: Family = Family {
    name: "SerialPart",
    namespace: "io.catenax.serial_part",
    subject: Subject::SerialPart,
    summary: "One part or vehicle that has a serial number.",
    clause: "CX-0127 §3.1",
    mandatory: Some(Version(3, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 0), Removed, &V1),
        Edition::bamm(Version(1, 0, 1), Deprecated, &V1),
        Edition::samm(Version(2, 0, 0), Deprecated, &V2),
        Edition::samm(Version(3, 0, 0), Released, &V3),
        Edition::samm(Version(3, 0, 1), Released, &V3),
        Edition::samm(Version(4, 0, 0), Released, &V4),
    ],
};

static V1: Shape = instance(&[CATENA_X_ID_URN, IDS_1, MANUFACTURING_1, SOLD_TYPE_1]);
static V2: Shape = instance(&[CATENA_X_ID, IDS_1, MANUFACTURING_1, SOLD_TYPE_1, SITES_2]);
static V3: Shape = instance(&[CATENA_X_ID, IDS_3, MANUFACTURING_3, TYPE_3]);
static V4: Shape = instance(&[GLOBAL_ASSET_ID, IDS_4, MANUFACTURING_4, TYPE_4]);

const IDS: &str = r#"[{"key":"manufacturerId","value":"BPNL000000000065"},{"key":"partInstanceId","value":"PMP-0042"}]"#;
const KEYS_3: Format = Format::KeyOrCustom(&["manufacturerId", "partInstanceId", "batchId", "van"]);
pub(super) const IDS_1: Field = local_identifiers(&Shape::set(&LOCAL_ID_1).example(IDS));
const IDS_3: Field =
    IDS_1.of(&Shape::set(&local_id(&[KEY.of(&Shape::text(KEYS_3, "partInstanceId")), VALUE]))
        .example(IDS));
const IDS_4: Field = IDS_1.of(&Shape::set(&LOCAL_ID_4).example(IDS));

const TYPE_3: Field = part_type(&Shape::object(&[
    MANUFACTURER_PART_ID,
    CUSTOMER_PART_ID,
    NAME_AT_MANUFACTURER,
    NAME_AT_CUSTOMER,
    CLASSIFICATION_3,
]));
// The published schema does demand the customer's names in place of the manufacturer's.
const TYPE_4: Field = part_type(&Shape::object(&[
    MANUFACTURER_PART_ID.now_optional(),
    CUSTOMER_PART_ID.now_required(),
    NAME_AT_MANUFACTURER.now_optional(),
    NAME_AT_CUSTOMER.now_required(),
    CLASSIFICATION_4.now_required(),
]));
