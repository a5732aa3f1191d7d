use super::part_pieces::*;
use super::prelude::*;

pub static BATCH: Family = Family {
    name: "Batch",
    namespace: "io.catenax.batch",
    subject: Subject::Batch,
    summary: "A lot of parts or material that was made in one run.",
    clause: "CX-0127 §3.2",
    mandatory: Some(Version(3, 0, 0)),
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 1), Removed, &V1_0_1),
        Edition::bamm(Version(1, 0, 2), Deprecated, &V1_0_2),
        Edition::samm(Version(2, 0, 0), Deprecated, &V2_0_0),
        Edition::samm(Version(2, 0, 1), Deprecated, &V2_0_1),
        Edition::samm(Version(3, 0, 0), Released, &V3),
        Edition::samm(Version(3, 0, 1), Released, &V3),
        Edition::samm(Version(4, 0, 0), Released, &V4),
    ],
};

static V1_0_1: Shape = instance(&[CATENA_X_ID_BARE, IDS_1, MANUFACTURING_1, SOLD_TYPE_1]);
static V1_0_2: Shape = instance(&[CATENA_X_ID, IDS_1, MANUFACTURING_1, SOLD_TYPE_1]);
static V2_0_0: Shape = instance(&[CATENA_X_ID, IDS_2, MANUFACTURING_1, OWN_TYPE_1]);
static V2_0_1: Shape = instance(&[CATENA_X_ID, IDS_2, MANUFACTURING_1, OWN_TYPE_1, SITES_2]);
static V3: Shape = instance(&[CATENA_X_ID, IDS_3, MANUFACTURING_3, OWN_TYPE_3]);
static V4: Shape = instance(&[GLOBAL_ASSET_ID, IDS_4, MANUFACTURING_4, OWN_TYPE_4]);

const IDS: &str = r#"[{"key":"manufacturerId","value":"BPNL000000000065"},{"key":"batchId","value":"LOT-2025-11"}]"#;
const KEYS: &[&str] = &["manufacturerId", "batchId"];
const KEY_2: Field = KEY.of(&Shape::text(Format::Key(KEYS), "batchId"));
const KEY_3: Field = KEY.of(&Shape::text(Format::KeyOrCustom(KEYS), "batchId"));
const IDS_1: Field = local_identifiers(&Shape::set(&LOCAL_ID_1).example(IDS));
const IDS_2: Field = IDS_1.of(&Shape::set(&local_id(&[KEY_2, VALUE])).example(IDS));
const IDS_3: Field = IDS_1.of(&Shape::set(&local_id(&[KEY_3, VALUE])).example(IDS));
const IDS_4: Field = IDS_1.of(&Shape::set(&LOCAL_ID_4).example(IDS));
