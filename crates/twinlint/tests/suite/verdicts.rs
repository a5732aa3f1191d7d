//! Verdicts equal those of the `jsonschema` crate on the published schemas.

use std::collections::BTreeSet;

use fastrand::Rng;
use serde_json::{Value, json};
use twinlint::model::{Model, Status};

use crate::support::mutate::{mutate, paths};
use crate::support::shared::shared;
use crate::support::*;

const MUTATIONS: usize = 300;

fn assert_agreement(name: &str, oracle: &jsonschema::Validator, originals: &[Value]) {
    let (validator, mut rng) = (validator(Some(name)), Rng::with_seed(7));
    let mutants = (0..MUTATIONS).map(|round| mutate(&originals[round % originals.len()], &mut rng));
    let mut verdicts = BTreeSet::new();
    for document in originals.iter().cloned().chain(mutants) {
        let text = document.to_string();
        let report = validator.validate(&text);
        assert_eq!(report.valid, oracle.is_valid(&document), "{name}: {text}\n{report:#?}");
        assert_eq!(validator.is_valid(&text), report.valid, "{name}: {text}");
        verdicts.insert(report.valid);
    }
    assert_eq!(verdicts.len(), 2, "{name} was tried with one verdict only");
}

#[test]
fn the_catalogue_is_the_published_one() {
    let Some(shared) = shared() else { return };
    let published: BTreeSet<_> =
        shared.published().into_iter().map(|entry| (entry.urn, entry.status)).collect();
    let ours =
        aspects().map(|model| (model.id(), format!("{:?}", model.edition.status).to_lowercase()));
    assert_eq!(ours.collect::<BTreeSet<_>>(), published);
    assert_eq!(published.len(), 47);
}

#[test]
fn published_schemas_agree_on_examples_and_mutations() {
    let Some(shared) = shared() else { return };
    for entry in shared.published() {
        assert_agreement(&entry.urn, &oracle(&entry.schema), &[example(&entry.urn), entry.example]);
    }
}

/// A pattern that is off by one letter would slip through random mutations.
#[test]
fn published_schemas_agree_on_each_character_of_each_text() {
    let Some(shared) = shared() else { return };
    for entry in shared
        .published()
        .into_iter()
        .filter(|entry| model(&entry.urn).edition.status == Status::Release)
    {
        let (oracle, validator, mut document) =
            (oracle(&entry.schema), validator(Some(&entry.urn)), example(&entry.urn));
        let mut all = Vec::new();
        paths(&document, "", &mut all);
        for path in all {
            let Some(text) = document.pointer(&path).and_then(Value::as_str).map(str::to_owned)
            else {
                continue;
            };
            let alphabet =
                if text.len() == 24 { "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ" } else { "049aG:" };
            for (at, character) in (0..text.len())
                .flat_map(|at| alphabet.chars().map(move |character| (at, character)))
            {
                *document.pointer_mut(&path).unwrap() =
                    json!(format!("{}{character}{}", &text[..at], &text[at + 1..]));
                assert_eq!(
                    validator.is_valid(&document.to_string()),
                    oracle.is_valid(&document),
                    "{document}"
                );
            }
            *document.pointer_mut(&path).unwrap() = json!(text);
        }
    }
}

#[test]
fn exported_schemas_agree_on_mutations() {
    for model in aspects().chain([model("DataChain")]) {
        assert_agreement(&model.id(), &exported_oracle(model), &[example(&model.id())]);
    }
}

#[test]
fn published_schemas_pass_our_test_sets() {
    let Some(shared) = shared() else { return };
    for entry in shared.published() {
        let oracle = oracle(&entry.schema);
        for case in model(&entry.urn).test_set() {
            assert_eq!(
                oracle.is_valid(&json!(case.payload)),
                case.valid,
                "{}: {}",
                entry.urn,
                case.name
            );
        }
    }
}

#[test]
fn test_sets_give_their_verdicts_and_paths() {
    for model in Model::all() {
        let validator = validator(Some(&model.info().name));
        for case in model.test_set() {
            let report = validator.validate(&json!(case.payload).to_string());
            assert_eq!(
                error_paths(&report),
                Vec::from_iter(case.path.as_deref()),
                "{model}: {}",
                case.name
            );
            assert_eq!(report.valid, case.valid);
        }
    }
}

#[test]
fn real_payloads_get_the_recorded_verdict() {
    let Some(shared) = shared() else { return };
    let records = shared.list("real/payloads.ndjson");
    assert_eq!(records.len(), 446);
    for record in records {
        let report = validator(record["label"].as_str()).validate(&record["payload"].to_string());
        match record["model"].as_str() {
            Some(urn) => {
                assert_eq!(report.model.as_deref(), Some(urn));
                assert_eq!(json!(report.valid), record["schemaValid"], "{record}");
            }
            None => assert!(rule_ids(&report).contains(&"model/unpublished"), "{record}"),
        }
    }
}

#[test]
fn standard_examples_fail_at_the_recorded_paths() {
    let Some(shared) = shared() else { return };
    let examples = shared.list("standard-examples.json");
    assert_eq!(examples.len(), 26);
    for entry in examples {
        let mut report =
            validator(entry["model"].as_str()).validate(entry["text"].as_str().unwrap());
        assert_eq!(
            json!(rule_ids(&report).contains(&"json/trailing-comma")),
            entry["trailingComma"]
        );
        report.diagnostics.retain(|found| !found.rule.starts_with("json/"));
        let expected =
            entry["schemaErrors"].as_array().unwrap().iter().map(|path| path.as_str().unwrap());
        assert_eq!(
            BTreeSet::from_iter(error_paths(&report)),
            expected.collect(),
            "{}",
            entry["source"]
        );
    }
}

#[test]
fn uniqueness_ignores_key_order_and_the_spelling_of_numbers() {
    let link = |quantity: &str| {
        format!(
            r#"{{"catenaXId":"b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02","quantity":{quantity},
            "hasAlternatives":false,"createdOn":"2025-03-12","businessPartner":"BPNL00000003AYRE"}}"#
        )
    };
    let rules = |other: &str| {
        let links = [link(r#"{"value":1,"unit":"unit:set"}"#), link(other)].join(",");
        let bom = format!(
            r#"{{"catenaXId":"6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01","childItems":[{links}]}}"#
        );
        rule_ids(&validator(None).validate(&bom))
    };
    assert_eq!(rules(r#"{"unit":"unit:\u0073et","value":1.0}"#), ["shape/unique"]);
    assert!(rules(r#"{"unit":"unit:set","value":1.5}"#).is_empty());
}
