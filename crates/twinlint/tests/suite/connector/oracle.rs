//! Our verdicts on mutated policies, against the schema that the Tractus-X connector enforces.
//! The constraints come from the schemas themselves, never from our own table.

use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};
use twinlint::model::policy::Profile;
use twinlint::{Fixer, Severity};

use super::mutants::{reshaped, spoilt};
use super::samples::*;
use crate::support::shared::{Shared, shared};
use crate::support::*;

struct Schemas(HashMap<String, Value>);

impl jsonschema::Retrieve for Schemas {
    fn retrieve(
        &self,
        uri: &jsonschema::Uri<String>,
    ) -> Result<Value, Box<dyn std::error::Error + Send + Sync>> {
        Ok(self.0.get(uri.as_str()).ok_or("no such schema")?.clone())
    }
}

fn schemas_in(shared: &Shared, folder: &str) -> Vec<Value> {
    let mut names = shared.folders(folder);
    names.retain(|name| name.ends_with(".json"));
    names.sort();
    names.iter().map(|name| shared.json(name)).collect()
}

fn connector(shared: &Shared) -> jsonschema::Validator {
    let folders = ["connector/cx-policy", "connector/cx-policy/schema", "connector/dspace"];
    let schemas = folders.iter().flat_map(|folder| schemas_in(shared, folder));
    let by_id = schemas.map(|schema| (schema["$id"].as_str().unwrap().to_owned(), schema));
    let root = shared.json("connector/cx-policy/schema/policy-schema.json");
    jsonschema::options().with_retriever(Schemas(by_id.collect())).build(&root).unwrap()
}

/// Each text that a schema names, and one for each of its patterns.
fn values_in(schema: &Value, root: &Value, found: &mut Vec<Value>) {
    let schema = schema["$ref"].as_str().map_or(schema, |to| root.pointer(&to[1..]).unwrap());
    let samples = ["BPNL00000003AYRE", "2030-12-31T23:59:59+01:00", "12"];
    let inner = ["anyOf", "oneOf"].iter().filter_map(|key| schema[key].as_array()).flatten();
    inner.chain(schema.get("items")).for_each(|inner| values_in(inner, root, found));
    match (schema.get("const"), schema["pattern"].as_str(), schema["type"].as_str()) {
        (Some(value), ..) => found.push(value.clone()),
        (_, Some(pattern), _) => {
            let pattern = regex::Regex::new(pattern).unwrap();
            found.push(json!(samples.iter().find(|text| pattern.is_match(text)).unwrap()));
        }
        (.., Some("string")) => found.push(json!("own text")),
        (.., Some("integer")) => found.push(json!(12)),
        _ => {}
    }
}

/// Each constraint of a folder, once with each of its operators and values.
fn published(shared: &Shared, folder: &str) -> Vec<Value> {
    let mut constraints = Vec::new();
    for schema in schemas_in(shared, folder) {
        let parts = &schema.pointer(&schema["allOf"][0]["$ref"].as_str().unwrap()[1..]).unwrap()["properties"];
        let operators = parts["operator"]["enum"].as_array().cloned();
        let mut values = Vec::new();
        values_in(&parts["rightOperand"], &schema, &mut values);
        for operator in operators.unwrap_or_else(|| vec![parts["operator"]["const"].clone()]) {
            for value in &values {
                let right = if parts["rightOperand"]["type"] == "array" {
                    json!([value])
                } else {
                    value.clone()
                };
                constraints.push(json!({ "leftOperand": parts["leftOperand"]["const"], "operator": operator, "rightOperand": right }));
            }
        }
    }
    constraints
}

const FOLDERS: [&str; 2] = ["connector/cx-policy", "policies/2025-9/constraint"];

/// What CX-0152 or ODRL forbids and the connector's schema does not look at.
fn is_forbidden(policy: &Value) -> bool {
    let text = policy["permission"].to_string();
    let is_usage = text.contains(r#""action":"use""#)
        || policy.get("prohibition").or(policy.get("obligation")).is_some();
    let has_both = ["FrameworkAgreement", "UsagePurpose"].iter().all(|name| text.contains(name));
    let has_type = policy.get("@type").is_some_and(|given| given == "Set");
    (is_usage && !has_both) || !has_type
}

#[test]
fn what_the_connector_refuses_fails_strict_and_what_it_takes_has_no_error() {
    let Some(shared) = shared() else { return };
    let constraints: Vec<_> =
        FOLDERS.iter().flat_map(|folder| published(&shared, folder)).collect();
    let (connector, ours) = (connector(&shared), validator(Some("Policy")));
    let mut names = BTreeSet::new();
    let mut policies = Vec::new();
    for constraint in &constraints {
        policies.extend(PLACES.map(|place| policy_with(place, constraint)));
        if names.insert(constraint["leftOperand"].to_string()) {
            // A constraint in the wrong place is refused however it is spoilt.
            let is_home = |place: &&str| ours.is_valid(&policy_with(place, constraint).to_string());
            for place in PLACES.into_iter().filter(is_home) {
                policies.extend(spoilt(constraint).iter().map(|spoilt| policy_with(place, spoilt)));
            }
            let pairs = constraints.iter().filter(|other| other["operator"] == "eq");
            policies.extend(pairs.map(|other| {
                with(
                    policy_with("permission", constraint),
                    "/permission/0/constraint/0/and/-",
                    other.clone(),
                )
            }));
        }
    }
    policies.extend(reshaped(&policy_with("access", &partners())));
    policies.extend(reshaped(&whole_usage_policy()));
    let mut counts = [0; 2];
    let mut misses = Vec::new();
    for policy in &policies {
        let report = ours.validate(&policy.to_string());
        let is_taken = connector.is_valid(policy);
        counts[usize::from(is_taken)] += 1;
        let agrees = match is_taken {
            true => report.valid || is_forbidden(policy),
            false => report.diagnostics.iter().any(|found| found.severity != Severity::Info),
        };
        if !agrees {
            misses.push(format!("taken: {is_taken}, {:?}: {policy}", rule_ids(&report)));
        }
    }
    println!("{} refused, {} taken", counts[0], counts[1]);
    assert!(
        misses.is_empty(),
        "{} misses:\n{}",
        misses.len(),
        misses[..misses.len().min(20)].join("\n")
    );
    assert!(counts[0] > 2500 && counts[1] > 500, "{counts:?}");
}

#[test]
fn a_published_constraint_is_an_error_exactly_where_both_schemas_refuse_it() {
    let Some(shared) = shared() else { return };
    let connector = connector(&shared);
    let [its_own, profiles] = FOLDERS.map(|folder| published(&shared, folder));
    for constraint in its_own.iter().chain(&profiles) {
        let is_disputed = !its_own.iter().any(|own| own == constraint)
            || constraint["leftOperand"].as_str().unwrap().contains("Duration");
        let verdicts = PLACES.map(|place| {
            let policy = policy_with(place, constraint);
            (connector.is_valid(&policy), validator(None).validate(&policy.to_string()))
        });
        if is_disputed {
            let valid: Vec<_> = verdicts.iter().filter(|(_, report)| report.valid).collect();
            assert!(
                matches!(valid[..], [(_, report)] if report.diagnostics.len() == 1),
                "{constraint}"
            );
            continue;
        }
        for (is_taken, report) in verdicts {
            assert_eq!(
                (report.valid, report.diagnostics.is_empty()),
                (is_taken, is_taken),
                "{constraint}: {report:#?}"
            );
        }
    }
}

#[test]
fn the_table_has_no_operand_or_value_that_the_schemas_lack() {
    let Some(shared) = shared() else { return };
    let published = json!(FOLDERS.map(|folder| published(&shared, folder))).to_string();
    for operand in
        Profile::V2025_9.operands().iter().filter(|operand| operand.name != "inForceDate")
    {
        for name in operand.values.listed().iter().chain([&operand.name]) {
            assert!(published.contains(&format!("\"{name}\"")), "{name}");
        }
    }
}

#[test]
fn safe_fixes_turn_another_form_into_one_that_the_connector_takes() {
    let Some(shared) = shared() else { return };
    let (connector, fixer) = (connector(&shared), Fixer::new(options(json!({}))).unwrap());
    let mut mended = 0;
    for policy in reshaped(&whole_usage_policy()).into_iter().chain([loosely_written()]) {
        let report = validator(None).validate(&policy.to_string());
        if !report.diagnostics.is_empty()
            && report.diagnostics.iter().all(|found| found.fix.as_ref().is_some_and(|fix| fix.safe))
        {
            let fixed = fixer.fix(&policy.to_string());
            // Mending the form may lay a deeper fault bare, but must never hide one.
            let is_clean = fixed.report.diagnostics.is_empty();
            assert!(
                !is_clean || connector.is_valid(&serde_json::from_str(&fixed.text).unwrap()),
                "{}",
                fixed.text
            );
            mended += usize::from(is_clean);
        }
    }
    assert!(mended > 40, "{mended}");
}

#[test]
fn the_connector_takes_what_the_builder_gives() {
    let Some(shared) = shared() else { return };
    for given in [
        json!({ "id": "p", "kind": "usage" }),
        json!({ "id": "p", "kind": "access", "allMembers": true }),
        json!({ "id": "p", "kind": "access", "partners": ["BPNL00000003AYRE", "BPNL00000003AYRE", "BPNL000000000065"] }),
    ] {
        let built = json!(twinlint::build::policy(&options(given)).unwrap());
        assert!(connector(&shared).is_valid(&built["policy"]), "{built}");
    }
}
