//! What a small input must not multiply.

use twinlint::convert::{ConvertOptions, Converter};
use twinlint::fix::{FixOptions, Fixer};
use twinlint::json::{MAX_DOCUMENT_BYTES, MAX_RECORDS, MAX_TINY_RECORDS};
use twinlint::report::{MAX_CALL_DIAGNOSTICS, MAX_DIAGNOSTICS};

use crate::support::*;

fn list(item: &str, length: usize) -> String {
    format!("[{}]", vec![item; length].join(","))
}

#[test]
fn too_many_documents_get_one_error() {
    let items = list("{}", MAX_TINY_RECORDS + 1);
    for text in [format!(r#"{{"result": {items}}}"#), "{}\n".repeat(MAX_RECORDS + 1), items] {
        let reports = validator(None).validate_all(&text);
        assert_eq!(reports.iter().map(rule_ids).collect::<Vec<_>>(), [["json/limit"]]);
    }
}

#[test]
fn past_the_room_for_diagnostics_each_verdict_is_still_given() {
    let length = MAX_CALL_DIAGNOSTICS + 10;
    let text =
        "{                                }\n".repeat(length) + &example("Batch").to_string();
    let reports = validator(None).validate_all(&text);
    let told: usize = reports.iter().map(|report| report.diagnostics.len()).sum();
    assert_eq!((reports.len(), told), (length + 1, MAX_CALL_DIAGNOSTICS));
    let verdict = |at: usize| (reports[at].valid, reports[at].truncated);
    assert_eq!(
        [0, length - 1, length].map(verdict),
        [(false, false), (false, true), (true, false)]
    );
}

#[test]
fn past_that_room_a_conversion_still_gives_its_first_reason() {
    let bom =
        format!(r#"{{"catenaXId": "?", "childItems": {}}}"#, list("{}", MAX_CALL_DIAGNOSTICS));
    let options =
        ConvertOptions { from: Some("SingleLevelBomAsBuilt".to_owned()), ..Default::default() };
    let all = Converter::new(options).unwrap().convert_all(&list(&bom, 2), None);
    let told: Vec<_> = all.conversions.iter().map(|one| (one.ok, one.missing.len())).collect();
    assert_eq!(told, [(false, MAX_CALL_DIAGNOSTICS), (false, 1)]);
}

#[test]
fn a_full_report_is_invalid_and_says_that_it_is_cut_short() {
    let text = format!(r#"{{"childItems": {}}}"#, list("0", 5000));
    let report = validator(Some("SingleLevelBomAsBuilt")).validate(&text);
    assert_eq!((report.valid, report.truncated), (false, true));
    assert_eq!(report.diagnostics.len(), MAX_DIAGNOSTICS);
}

#[test]
fn more_is_fixed_than_is_listed() {
    let text = format!("{}{{}}", "/**/".repeat(MAX_CALL_DIAGNOSTICS + 10));
    let fixed = Fixer::new(FixOptions::default()).unwrap().fix(&text);
    assert_eq!((&*fixed.text, fixed.applied.len()), ("{}", MAX_CALL_DIAGNOSTICS));
    assert_eq!(fixed.truncated, Some(true));
}

#[test]
fn a_long_key_is_not_repeated_in_every_path() {
    let text = format!(r#"{{"{}": {{"a": 1, "a": 2}}}}"#, "ü".repeat(50_000));
    let report = validator(None).validate(&text);
    let path =
        &report.diagnostics.iter().find(|found| found.rule == "json/repeated-key").unwrap().path;
    assert_eq!(*path, format!("/{}…/a", "ü".repeat(512)));
}

#[test]
fn the_limit_on_size_is_for_each_item_of_a_list() {
    let padded =
        |bytes| example_text("Batch").replacen('{', &format!("{{{}", " ".repeat(bytes)), 1);
    let reports = validator(None).validate_all(&list(&padded(MAX_DOCUMENT_BYTES / 2), 2));
    assert_eq!(reports.iter().map(|report| report.valid).collect::<Vec<_>>(), [true, true]);
    let reports = validator(None).validate_all(&list(&padded(MAX_DOCUMENT_BYTES), 1));
    assert_eq!(reports.iter().map(rule_ids).collect::<Vec<_>>(), [["json/limit"]]);
}

#[test]
fn many_changes_under_a_long_key_do_not_repeat_it_whole() {
    let repeated = vec![r#""a":0"#; 5000].join(",");
    let part = example("Batch@2.0.0").to_string();
    let text = part.replacen('{', &format!(r#"{{"{}":{{{repeated}}},"#, "k".repeat(900)), 1);
    let changes = Converter::new(ConvertOptions::default()).unwrap().convert(&text).changes;
    let dropped: Vec<_> = changes.iter().filter(|change| change.path.starts_with("/kk")).collect();
    assert_eq!(dropped.len(), 4999);
    assert!(dropped[0].path.ends_with("k/a") && dropped[4998].path.ends_with("k…"));
    assert!(dropped.iter().map(|change| change.path.len()).sum::<usize>() < text.len() * 50);
}
