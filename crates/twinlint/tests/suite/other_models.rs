//! Other Catena-X models are not taken for ours, and broken payloads of ours stay ours.

use serde_json::{Value, json};
use twinlint::Converter;

use crate::support::mutate::paths;
use crate::support::shared::shared;
use crate::support::*;

fn assert_other(document: &Value) -> String {
    let report = validator(None).validate(&document.to_string());
    assert_eq!((rule_ids(&report), &report.model), (vec!["model/unknown"], &None), "{document}");
    let conversion = Converter::new(Default::default()).unwrap().convert(&document.to_string());
    assert_eq!((conversion.ok, conversion.text), (false, document.to_string()));
    conversion.missing[0].message.clone()
}

#[test]
fn a_neighbour_is_named() {
    let links = json!({ "catenaXId": "a", "childItems": [{ "catenaXId": "b", "paired": true }] });
    assert!(assert_other(&links).ends_with("another model, AssetTrackerLinks"));
    let scene = json!({ "catenaXId": "a", "childItems": [], "boundingVolume": {} });
    assert!(assert_other(&scene).ends_with("another model, SingleLevelSceneNode"));
}

#[test]
fn every_published_example_of_another_model_is_told_apart() {
    let Some(shared) = shared() else { return };
    let folders = shared.folders("other-models");
    assert_eq!(folders.len(), 93);
    for version in folders.iter().flat_map(|folder| shared.folders(folder)) {
        let example = shared.json(&format!("{version}/example.json"));
        let message = assert_other(&example);
        assert!(message.contains("another model") || example == json!({}), "{message}");
    }
}

#[test]
fn a_payload_that_lacks_a_value_and_has_its_own_properties_stays_ours() {
    for model in aspects() {
        let (whole, mut all) = (example(&model.id()), Vec::new());
        paths(&whole, "", &mut all);
        for path in all.iter().filter(|path| path.matches('/').count() > 1) {
            let mut broken = with(whole.clone(), path, json!(null));
            for name in ["plant", "shift", "operator", "revisionIndex"] {
                broken[name] = json!("7");
            }
            let report = validator(None).validate(&broken.to_string());
            assert!(report.model.is_some(), "{broken}");
        }
    }
}

#[test]
fn a_payload_with_our_names_in_the_wrong_places_stays_ours() {
    let flat = json!({
        "catenaXId": "a", "localIdentifiers": [], "date": "", "country": "", "nameAtCustomer": "",
        "manufacturerPartId": "", "customerPartId": "", "nameAtManufacturer": "", "classification": "",
    });
    let translated =
        json!({ "catenaXId": "a", "childItems": [{ "menge": 1, "teil": "", "am": "" }] });
    for document in [flat, translated] {
        assert!(validator(None).validate(&document.to_string()).model.is_some(), "{document}");
    }
}
