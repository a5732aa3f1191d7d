use std::collections::BTreeSet;

use serde_json::json;
use twinlint::model::Model;
use twinlint::{ErrorCode, Level, MAX_DIAGNOSTICS, Severity, Validator};

use crate::support::*;

#[test]
fn each_example_breaks_its_rule_and_no_other() {
    for rule in twinlint::rules() {
        let Some(example) = rule.example else { continue };
        let mut levels = json!({ "model/outdated": "off" });
        levels[rule.id] =
            json!(if rule.severity == Level::Off { Level::Warning } else { rule.severity });
        let report = Validator::new(&options(json!({ "model": example.model, "rules": levels })))
            .unwrap()
            .validate(&example.text);
        assert_eq!(rule_ids(&report), [rule.id], "{report:#?}");
        assert!(report.diagnostics[0].help.is_some(), "{} gives no help", rule.id);
    }
}

#[test]
fn each_example_of_a_chain_breaks_its_rule_and_no_other() {
    for rule in twinlint::rules().into_iter().filter(|rule| rule.id.starts_with("chain/")) {
        let mut chain = twinlint::Chain::new(Default::default()).unwrap();
        chain.add(&rule.set_example.expect(rule.id).text, &Default::default());
        let found = chain.check().findings;
        let ids: Vec<_> = found.iter().map(|found| found.diagnostic.rule).collect();
        assert_eq!(ids, [rule.id], "{found:#?}");
    }
}

#[test]
fn each_example_of_a_set_breaks_its_rule_and_no_other_across_documents() {
    let mut faults = Vec::new();
    for rule in twinlint::rules().into_iter().filter(|rule| rule.id.starts_with("set/")) {
        let example = rule.set_example.expect(rule.id);
        let options =
            twinlint::AuditOptions { complete: Some(example.complete), ..Default::default() };
        let mut auditor = twinlint::Auditor::new(options).unwrap();
        auditor.add(&example.text, &Default::default());
        let mut ids: Vec<_> = auditor.audit().tally.iter().map(|row| row.rule).collect();
        ids.retain(|id| id.starts_with("set/") || id.starts_with("chain/"));
        if ids != [rule.id] {
            faults.push((rule.id, ids));
        }
    }
    assert_eq!(faults, []);
}

#[test]
fn ids_are_distinct() {
    let rules = twinlint::rules();
    assert_eq!(rules.iter().map(|rule| rule.id).collect::<BTreeSet<_>>().len(), rules.len());
}

#[test]
fn no_rule_finds_fault_with_a_models_own_example() {
    for model in Model::all().filter(|model| model.family.is_aspect() || !model.is_outdated()) {
        let name = model.info().name;
        let levels = json!({ "model/outdated": "off", "value/bpn-check": "warning" });
        let report = Validator::new(&options(json!({ "model": name, "rules": levels })))
            .unwrap()
            .validate(&example_text(&name));
        assert!(report.diagnostics.is_empty(), "{model}: {report:#?}");
    }
}

#[test]
fn levels_and_strict_decide_the_verdict() {
    let text =
        example_with("SerialPart", "/manufacturingInformation/country", json!("GER")).to_string();
    for (settings, valid) in [
        (json!({}), true),
        (json!({ "strict": true }), false),
        (json!({ "rules": { "value/country-code": "error" } }), false),
        (json!({ "strict": true, "rules": { "value/country-code": "info" } }), true),
        (json!({ "strict": true, "rules": { "value/country-code": "off" } }), true),
    ] {
        let validator = Validator::new(&options(settings.clone())).unwrap();
        assert_eq!(
            (validator.validate(&text).valid, validator.is_valid(&text)),
            (valid, valid),
            "{settings}"
        );
    }
}

#[test]
fn an_unknown_rule_is_refused_with_advice() {
    let error =
        Validator::new(&options(json!({ "rules": { "shape/requried": "off" } }))).err().unwrap();
    assert_eq!(error.code, ErrorCode::UnknownRule);
    assert!(error.message.ends_with("did you mean shape/required?"));
}

#[test]
fn a_flood_of_warnings_cannot_hide_an_error() {
    let unknown: String = (0..1500).map(|number| format!(r#""extra{number}": 1,"#)).collect();
    let text = example_text("SerialPart")
        .replacen('{', &format!("{{{unknown}"), 1)
        .replace("\"DEU\"", "7");
    let report = validator(Some("SerialPart")).validate(&text);
    assert_eq!(
        (report.valid, report.truncated, report.diagnostics.len()),
        (false, true, MAX_DIAGNOSTICS)
    );
    assert_eq!(report.diagnostics.last().unwrap().severity, Severity::Error);
}

#[test]
fn a_misspelt_required_name_is_one_mistake() {
    let report = validator(None)
        .validate(&example_text("SerialPart").replace("manufacturerPartId", "manufacturerPartID"));
    assert_eq!(rule_ids(&report), ["shape/required"]);
    assert_eq!(report.diagnostics[0].path, "/partTypeInformation/manufacturerPartId");
}

#[test]
fn spans_count_utf16_units() {
    let text = example_text("SerialPart").replace("PMP-0042", "😀ü").replace("\"DEU\"", "\"DE\"");
    let span = validator(None).validate(&text).diagnostics[0].span.unwrap();
    let units: Vec<u16> = text.encode_utf16().collect();
    assert_eq!(String::from_utf16(&units[span.start..span.end]).unwrap(), "\"DE\"");
    assert!(text.lines().nth(span.line - 1).unwrap()[span.column - 1..].starts_with("\"DE\""));
}
