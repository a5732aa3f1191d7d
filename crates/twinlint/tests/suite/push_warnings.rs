//! What a push takes from twins, and what it warns of.

use serde_json::{Value, json};
use twinlint::build::{PushWarningKind, build_push};

use crate::support::*;

const MAKER: &str = "BPNL000000000065";
const CUSTOMER: &str = "BPNL00000003AYRE";
const THIRD: &str = "BPNL00000003B2OM";

fn push(documents: Value, sender: &str, receiver: &str) -> (Value, Vec<PushWarningKind>) {
    let settings = options(json!({ "sender": sender, "receiver": receiver }));
    let built = build_push(&documents.to_string(), &settings, &fresh(0)).unwrap();
    let kinds = built.warnings.iter().map(|warning| warning.kind).collect();
    (json!(built.message)["content"]["listOfItems"].clone(), kinds)
}

#[test]
fn a_twins_manufacturer_comes_before_the_sender() {
    let part = example("PartTypeInformation");
    let (items, warnings) = push(json!([part]), THIRD, CUSTOMER);
    assert_eq!(items[0]["manufacturerId"], THIRD);
    assert_eq!(warnings, [PushWarningKind::AssumedManufacturer]);
    let twin = twin_of(std::slice::from_ref(&part), 0);
    for documents in [json!([part, twin]), json!([twin, part])] {
        let (items, warnings) = push(documents, THIRD, CUSTOMER);
        assert_eq!((items.as_array().unwrap().len(), warnings), (1, vec![]));
        assert_eq!(items[0]["manufacturerId"], MAKER);
    }
}

#[test]
fn a_payload_and_a_twin_that_disagree_are_reported() {
    let twin = twin_of(&[example("SerialPart")], 0);
    let part = example_with("SerialPart", "/localIdentifiers/0/value", json!(THIRD));
    let (items, warnings) = push(json!([twin, part]), MAKER, CUSTOMER);
    assert_eq!(items[0]["manufacturerId"], THIRD);
    assert_eq!(warnings, [PushWarningKind::TwoManufacturers]);
}

#[test]
fn a_part_that_its_twin_hides_from_the_receiver_is_reported() {
    let part = example("SerialPart");
    let twin = twin_of(std::slice::from_ref(&part), 0);
    assert_eq!(push(json!([part, twin]), MAKER, THIRD).1, [PushWarningKind::Hidden]);
    assert_eq!(push(json!([twin]), MAKER, THIRD).1, [PushWarningKind::Hidden]);
    assert_eq!(push(json!([twin]), MAKER, CUSTOMER).1, []);
    let partly = with(twin, "/specificAssetIds/1/externalSubjectId", json!(null));
    assert_eq!(push(json!([partly]), MAKER, CUSTOMER).1, [PushWarningKind::Hidden]);
}

#[test]
fn an_old_batch_is_told_by_its_twin() {
    let twin = twin_of(&[example("Batch")], 0);
    let (items, _) = push(json!([example("SerialPart@1.0.1"), twin]), MAKER, CUSTOMER);
    assert!(items[0]["batchId"].is_string() && items[0]["partInstanceId"].is_null(), "{items}");
}
