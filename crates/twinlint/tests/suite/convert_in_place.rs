//! Envelopes that file payloads under their URNs are rewritten in place.

use serde_json::{Value, json};
use twinlint::{ConvertedAll, Converter};

use crate::support::shared::shared;
use crate::support::*;

const CONTAINER: &str = "https://catenax.io/schema/TestDataContainer/1.0.0";

fn convert_all(text: &str, settings: Value) -> ConvertedAll {
    let mut converter = Converter::new(options(settings)).unwrap();
    converter.learn(text).unwrap();
    converter.convert_all(text, None)
}

fn entries(entries: Value, settings: Value) -> (ConvertedAll, Value) {
    let all = convert_all(&json!({ CONTAINER: entries }).to_string(), settings);
    let output: Value = serde_json::from_str(&all.text).unwrap();
    (all, output[CONTAINER].clone())
}

fn urn(name: &str) -> String {
    model(name).id()
}

#[test]
fn each_payload_is_filed_under_its_new_urn() {
    let (old, bom) = ("Batch@1.0.2", "AssemblyPartRelationship");
    let entry = json!({
        "bpnl": "BPNL000000000065", urn(old): [example(old)], urn(bom): [example(bom)],
        "urn:bamm:io.catenax.physical_dimension:1.0.0#PhysicalDimension": [{ "weight": 2 }],
    });
    let (all, output) =
        entries(json!([entry, entry]), json!({ "businessPartner": "BPNL00000003AYRE" }));
    assert!(all.ok);
    for converted in output.as_array().unwrap() {
        assert_eq!(converted.as_object().unwrap().len(), 4);
        assert!(converted[urn("Batch")][0]["partTypeInformation"]["partClassification"].is_array());
        assert!(converted[urn("SingleLevelBomAsBuilt")][0]["childItems"].is_array());
    }
    let again = convert_all(&all.text, json!({}));
    assert!(again.text == all.text && again.conversions.iter().all(|one| one.changes.is_empty()));
}

#[test]
fn a_job_result_names_the_new_aspect_type() {
    let submodel = json!({ "aspectType": urn("Batch@2.0.0"), "payload": example("Batch@2.0.0") });
    let all = convert_all(&json!({ "submodels": [submodel, submodel] }).to_string(), json!({}));
    let output: Value = serde_json::from_str(&all.text).unwrap();
    assert!(all.ok && output["submodels"][1]["aspectType"] == urn("Batch"));
}

#[test]
fn payloads_under_one_urn_move_together_or_not_at_all() {
    let old = "Batch@2.0.0";
    let broken = example_with(old, "/catenaXId", json!("none"));
    let input = json!([{ urn(old): [example(old), broken] }]);
    let (all, output) = entries(input.clone(), json!({}));
    assert_eq!(output, input);
    assert!(all.conversions[0].missing[0].message.contains("filed together"));
    let (_, partial) = entries(input, json!({ "partial": true }));
    assert_eq!(partial[0][urn("Batch")].as_array().unwrap().len(), 2);
}

#[test]
fn a_urn_that_is_taken_is_not_written_twice() {
    let (oldest, old) = ("Batch@1.0.2", "Batch@2.0.0");
    let input = json!([{ urn(old): [example(old)], urn("Batch"): [example("Batch")] }]);
    let (all, output) = entries(input.clone(), json!({}));
    assert_eq!((all.ok, output), (false, input));
    let (all, output) =
        entries(json!([{ urn(oldest): [example(oldest)], urn(old): [example(old)] }]), json!({}));
    assert_eq!(all.conversions.iter().filter(|conversion| conversion.ok).count(), 1);
    assert_eq!(output[0].as_object().unwrap().len(), 2);
}

#[test]
fn real_containers_keep_every_payload_under_the_urn_that_it_has() {
    let Some(shared) = shared() else { return };
    for name in ["as-built", "as-planned"] {
        let text = shared.text(&format!("real/supply-chain-{name}.json"));
        let all = convert_all(&text, json!({ "businessPartner": "BPNL00000003AYRE" }));
        let reports = validator(None).validate_all(&all.text);
        assert_eq!(reports.len(), all.conversions.len());
        assert!(all.conversions.iter().filter(|one| one.ok).count() * 2 > reports.len());
        for (conversion, report) in all.conversions.iter().zip(reports) {
            let model = if conversion.ok { &conversion.to } else { &conversion.from };
            assert_eq!((&report.model, report.valid || !conversion.ok), (model, true));
        }
    }
}

#[test]
fn a_fence_around_a_list_goes_whole() {
    let list = json!([example("Batch@2.0.0"), example("Batch")]);
    let all = convert_all(&format!("```json\n{list}\n```\n"), json!({}));
    assert!(all.ok && serde_json::from_str::<Value>(&all.text).is_ok(), "{}", all.text);
}
