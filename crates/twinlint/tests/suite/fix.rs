use fastrand::Rng;
use serde_json::json;
use twinlint::json::Document;
use twinlint::model::Model;
use twinlint::{Fixed, Fixer};

use crate::reader::SYNTAX;
use crate::support::mutate::{mutate, mutate_text};
use crate::support::shared::shared;
use crate::support::*;

fn fix(text: &str, allow_unsafe: bool) -> Fixed {
    Fixer::new(options(json!({ "unsafe": allow_unsafe }))).unwrap().fix(text)
}

#[test]
fn safe_fixes_restore_the_text_to_the_byte() {
    for (name, right, wrong) in [
        ("SerialPart", "\"DEU\"", "\"DE\""),
        ("SerialPart", "\"DEU\"", "“de”"),
        ("SerialPart", "\"DEU\",", "\"DEU\", // made here"),
        ("SerialPart", "\"PMP-0042\"", "\"PMP-0042\","),
        ("SerialPart", "\"partInstanceId\"", "\"PartInstanceID\""),
        ("SerialPart", "\"manufacturerPartId\"", "manufacturerPartID"),
        ("SingleLevelBomAsBuilt", "false", "\"false\""),
        ("SingleLevelBomAsBuilt", "\"value\": 1", "\"value\": \"1\""),
        ("SingleLevelBomAsBuilt", "unit:piece", "piece"),
    ] {
        let original = example_text(name).replace('\n', "\r\n");
        let fixed = fix(&original.replace(right, wrong), false);
        assert_eq!(fixed.text, original, "{wrong}");
        assert!(fixed.report.valid && !fixed.applied.is_empty(), "{wrong}");
    }
}

#[test]
fn a_fix_that_assumes_needs_unsafe() {
    for (found, meant) in [
        ("2022-02-04T14:48:54", "2022-02-04T14:48:54Z"),
        ("04.02.2022", "2022-02-04"),
        ("04/02/2022", "04/02/2022"),
    ] {
        let dated = |date| example_text("SerialPart").replace("2025-03-11T08:15:00Z", date);
        assert_eq!(fix(&dated(found), false).text, dated(found));
        assert_eq!(fix(&dated(found), true).text, dated(meant));
    }
}

#[test]
fn the_broken_examples_of_cx_0127_come_out_valid() {
    let Some(shared) = shared() else { return };
    let mut broken = 0;
    for entry in shared
        .list("standard-examples.json")
        .iter()
        .filter(|entry| entry["source"].to_string().contains("0127"))
    {
        let text = entry["text"].as_str().unwrap();
        broken += usize::from(!validator(entry["model"].as_str()).is_valid(text));
        assert!(
            validator(entry["model"].as_str()).is_valid(&fix(text, true).text),
            "{}",
            entry["source"]
        );
    }
    assert_eq!(broken, 4);
}

#[test]
fn fixes_converge_and_leave_json() {
    let mut rng = Rng::with_seed(5);
    for model in Model::all() {
        let original = example(&model.info().name);
        for _ in 0..60 {
            let text = serde_json::to_string_pretty(&mutate(&original, &mut rng)).unwrap();
            let text = (0..rng.u8(..3)).fold(text, |text, _| mutate_text(&text, SYNTAX, &mut rng));
            let fixed = fix(&text, true);
            assert!(
                fixed.report.diagnostics.iter().all(|left| left.fix.is_none()),
                "{text}\n{fixed:#?}"
            );
            if Document::parse(&text).is_ok() {
                assert!(
                    Document::parse(&fixed.text).is_ok_and(|document| document.is_json()),
                    "{text}\n{}",
                    fixed.text
                );
            } else {
                assert_eq!(fixed.text, text);
            }
        }
    }
}

#[test]
fn no_id_short_is_demanded_that_its_format_refuses() {
    let text = example_text("SubmodelDescriptor").replace("#SerialPart", "#Seriöl");
    assert!(fix(&text, true).report.diagnostics.iter().all(|left| left.fix.is_none()));
}
