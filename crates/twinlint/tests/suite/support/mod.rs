pub mod mutate;
pub mod shared;

use serde_json::{Value, json};
use twinlint::json::Layout;
use twinlint::model::{Model, resolve};
use twinlint::{Fresh, Report, Severity, ValidateOptions, Validator};

pub fn options<T: serde::de::DeserializeOwned>(json: Value) -> T {
    serde_json::from_str(&json.to_string()).unwrap()
}

pub fn validator(model: Option<&str>) -> Validator {
    Validator::new(&ValidateOptions { model: model.map(str::to_owned), ..Default::default() })
        .unwrap()
}

pub fn model(name: &str) -> Model {
    resolve(name).unwrap().model
}

/// The versions that have a published schema of their own.
pub fn aspects() -> impl Iterator<Item = Model> {
    Model::all().filter(|model| model.family.is_aspect() && !model.is_industry_core())
}

pub fn example_text(name: &str) -> String {
    model(name).example().to_text(Layout::PRETTY)
}

pub fn example(name: &str) -> Value {
    serde_json::from_str(&example_text(name)).unwrap()
}

/// A model's example with the value at a path set, or with `null` removed.
pub fn example_with(name: &str, path: &str, value: Value) -> Value {
    with(example(name), path, value)
}

pub fn with(document: Value, path: &str, value: Value) -> Value {
    let mut json = twinlint::json::Json::parse(&document.to_string()).unwrap();
    let value = twinlint::json::Json::parse(&value.to_string()).filter(|_| !value.is_null());
    assert!(json.put(path, value), "no place {path}");
    serde_json::from_str(&json.to_text(Layout::COMPACT)).unwrap()
}

pub fn rule_ids(report: &Report) -> Vec<&'static str> {
    report.diagnostics.iter().map(|diagnostic| diagnostic.rule).collect()
}

pub fn error_paths(report: &Report) -> Vec<&str> {
    let errors = report.diagnostics.iter().filter(|found| found.severity == Severity::Error);
    errors.map(|error| error.path.as_str()).collect()
}

pub fn oracle(schema: &Value) -> jsonschema::Validator {
    jsonschema::draft4::options().should_validate_formats(true).build(schema).unwrap()
}

pub fn exported_oracle(model: Model) -> jsonschema::Validator {
    oracle(&serde_json::to_value(model.json_schema()).unwrap())
}

pub fn fresh(seed: usize) -> Fresh {
    Fresh { seed: seed.to_string(), now: "2025-03-12T09:30:00Z".to_owned() }
}

pub fn twin_of(payloads: &[Value], seed: usize) -> Value {
    let settings = json!({
        "href": "https://data.example", "dspEndpoint": "https://connector.example",
        "visibleTo": "BPNL00000003AYRE", "manufacturerId": "BPNL000000000065",
    });
    json!(
        twinlint::shell_descriptor(&json!(payloads).to_string(), &options(settings), &fresh(seed))
            .unwrap()
    )
}

pub fn push_of(payloads: &[Value]) -> Value {
    let settings = json!({ "sender": "BPNL000000000065", "receiver": "BPNL00000003AYRE" });
    json!(
        twinlint::unique_id_push(&json!(payloads).to_string(), &options(settings), &fresh(0))
            .unwrap()
    )
}
