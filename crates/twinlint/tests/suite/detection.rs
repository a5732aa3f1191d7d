use serde_json::json;

use crate::support::shared::shared;
use crate::support::*;

fn families(report: &twinlint::Report) -> Vec<&'static str> {
    report.model.iter().chain(&report.candidates).map(|id| model(id).family.name).collect()
}

#[test]
fn each_real_payloads_family_is_detected_or_a_candidate() {
    let Some(shared) = shared() else { return };
    for record in shared.list("real/payloads.ndjson") {
        let report = validator(None).validate(&record["payload"].to_string());
        let family = model(record["label"].as_str().unwrap()).family.name;
        assert!(families(&report).contains(&family), "{record} gave {:?}", families(&report));
    }
}

#[test]
fn each_published_examples_family_is_detected_or_a_candidate() {
    let Some(shared) = shared() else { return };
    for entry in shared.published() {
        let report = validator(None).validate(&entry.example.to_string());
        assert!(
            families(&report).contains(&model(&entry.urn).family.name),
            "{} gave {:?}",
            entry.urn,
            families(&report)
        );
    }
}

#[test]
fn mandatory_versions_are_detected_without_doubt() {
    for model in aspects().filter(|model| model.is_mandatory()) {
        let report = validator(None).validate(&example_text(&model.id()));
        assert_eq!((report.model, report.detected), (Some(model.id()), true));
    }
}

#[test]
fn a_broken_payload_is_not_passed_as_an_older_version() {
    let part =
        example_with("SerialPart", "/manufacturingInformation/date", json!("2025-03-11T08:15:00"));
    let report = validator(None).validate(&part.to_string());
    assert_eq!(report.model, Some(model("SerialPart").id()));
    assert_eq!(rule_ids(&report), ["format/date-time"]);
}

#[test]
fn a_bom_without_alternatives_names_both_readings() {
    let bom = example_with("SingleLevelBomAsBuilt", "/childItems/0/hasAlternatives", json!(null));
    let report = validator(None).validate(&bom.to_string());
    assert_eq!(families(&report), ["SingleLevelBomAsPlanned", "SingleLevelBomAsBuilt"]);
    assert_eq!(rule_ids(&report), ["model/ambiguous"]);
}

#[test]
fn unrelated_json_gets_one_error() {
    for text in [
        "{}",
        "[]",
        "7",
        "null",
        r#""text""#,
        r#"{"name":"x","sites":[]}"#,
        r#"{"id":1,"header":{}}"#,
    ] {
        let report = validator(None).validate(text);
        assert_eq!(
            (rule_ids(&report), report.model, report.valid),
            (vec!["model/unknown"], None, false),
            "{text}"
        );
    }
}
