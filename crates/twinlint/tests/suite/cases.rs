//! Faults that users have reported, with model-labelled verdicts.

use serde_json::Value;

use crate::support::*;

#[test]
fn each_case_gives_its_verdict_at_its_path() {
    let files: Vec<_> =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap().collect();
    assert!(!files.is_empty());
    for file in files {
        let case: Value =
            serde_json::from_slice(&std::fs::read(file.unwrap().path()).unwrap()).unwrap();
        for model in [case["model"].as_str(), None] {
            let report = validator(model).validate(case["text"].as_str().unwrap());
            let paths: Vec<_> =
                report.diagnostics.iter().map(|found| found.path.as_str()).collect();
            assert_eq!(
                paths,
                Vec::from_iter(case["path"].as_str()),
                "{}: {report:#?}",
                case["fault"]
            );
            assert_eq!(report.valid, case["expect"] != "invalid", "{}", case["fault"]);
        }
    }
}
