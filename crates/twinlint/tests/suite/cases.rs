//! Faults that users have reported, with model-labelled verdicts.

use std::path::Path;

use serde_json::Value;
use twinlint::{Diagnostic, Severity};

use crate::support::shared::shared;
use crate::support::*;

/// `expect` is `valid`, or the least severity of a finding at or below `path`. With `valid: true`
/// there is no error besides.
fn gives_its_verdict(case: &Value, model: Option<&str>) -> bool {
    let reports = validator(model).validate_all(case["text"].as_str().unwrap());
    let is_valid = !reports.is_empty() && reports.iter().all(|report| report.valid);
    let enough: &[_] = match case["expect"].as_str().unwrap() {
        "valid" => return is_valid,
        "invalid" => &[Severity::Error],
        "warning" => &[Severity::Error, Severity::Warning],
        "info" => &[Severity::Error, Severity::Warning, Severity::Info],
        other => panic!("no such verdict: {other}"),
    };
    let is_expected = |found: &Diagnostic| {
        let below = found.path.strip_prefix(case["path"].as_str().unwrap_or_default());
        enough.contains(&found.severity)
            && below.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    reports.iter().flat_map(|report| &report.diagnostics).any(is_expected)
        && (is_valid || case["valid"] != true)
}

fn cases_in(folder: &Path) -> Vec<Value> {
    let read = |file: std::io::Result<std::fs::DirEntry>| {
        serde_json::from_slice(&std::fs::read(file.unwrap().path()).unwrap()).unwrap()
    };
    let cases: Vec<_> = std::fs::read_dir(folder).unwrap().map(read).collect();
    assert!(!cases.is_empty());
    cases
}

fn own_cases() -> Vec<Value> {
    cases_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases"))
}

fn assert_verdicts(cases: &[Value]) {
    let failing = cases.iter().filter(|case| !gives_its_verdict(case, case["model"].as_str()));
    let faults: Vec<_> = failing.map(|case| &case["fault"]).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_case_gives_its_verdict() {
    assert_verdicts(&own_cases());
}

#[test]
fn each_shared_case_gives_its_verdict() {
    let Some(shared) = shared() else { return };
    assert_verdicts(&cases_in(&shared.cases()));
}

/// These have one mistake each, whether their model is named or detected.
#[test]
fn a_single_mistake_gives_a_single_finding() {
    for name in [
        "custom-key-escaping",
        "date-without-offset",
        "duplicate-specific-asset-id",
        "href-without-submodel",
    ] {
        let file = format!("{}/tests/cases/{name}.json", env!("CARGO_MANIFEST_DIR"));
        let case: Value = serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap();
        for model in [case["model"].as_str(), None] {
            let report = validator(model).validate(case["text"].as_str().unwrap());
            let paths: Vec<_> =
                report.diagnostics.iter().map(|found| found.path.as_str()).collect();
            assert_eq!(paths, Vec::from_iter(case["path"].as_str()), "{name}: {report:#?}");
            assert_eq!(report.valid, case["expect"] != "invalid", "{name}");
        }
    }
}
