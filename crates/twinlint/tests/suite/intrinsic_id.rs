use serde_json::{Value, json};
use twinlint::{ErrorCode, intrinsic_id};

use crate::support::*;

fn id_of(document: Value) -> Result<String, ErrorCode> {
    intrinsic_id(&document.to_string(), &Default::default()).map_err(|error| error.code)
}

#[test]
fn every_version_of_a_family_gives_the_same_id() {
    for name in ["SerialPart", "Batch", "JustInSequencePart"] {
        let expected = id_of(example(name)).unwrap();
        for version in model(name).family.models() {
            assert_eq!(id_of(example(&version.id())).unwrap(), expected, "{version}");
        }
    }
    assert_eq!(id_of(example("SerialPart")).unwrap(), "PMP-0042");
}

#[test]
fn jis_identifiers_are_joined_in_a_fixed_order() {
    let ids = json!({ "jisCallDate": "2025-03-10", "jisNumber": "77", "parentOrderNumber": "A1" });
    assert_eq!(id_of(ids.clone()).unwrap(), "77-A1-2025-03-10");
    assert_eq!(
        intrinsic_id(&ids.to_string(), &options(json!({ "separator": "|" }))).unwrap(),
        "77|A1|2025-03-10"
    );
    assert_eq!(id_of(json!({ "jisNumber": "77" })).unwrap(), "77");
}

#[test]
fn a_twin_gives_the_number_of_its_part() {
    assert_eq!(
        id_of(json!({ "specificAssetIds": [{ "name": "batchId", "value": "B-1" }] })).unwrap(),
        "B-1"
    );
}

#[test]
fn a_missing_or_doubtful_number_is_an_error() {
    assert_eq!(
        id_of(json!({ "manufacturerId": "BPNL000000000065" })),
        Err(ErrorCode::MissingIdentifier)
    );
    assert_eq!(id_of(json!({ "partInstanceId": " " })), Err(ErrorCode::MissingIdentifier));
    let twice = example_with(
        "SerialPart",
        "/localIdentifiers/2",
        json!({ "key": "partInstanceId", "value": "other" }),
    );
    assert_eq!(id_of(twice), Err(ErrorCode::InvalidInput));
}
