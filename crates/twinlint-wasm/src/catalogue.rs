use twinlint::json::Json;
use twinlint::model::{self, Model, ModelInfo, ModelOptions, TestCase, resolve_in};
use twinlint::rules::RuleInfo;
use wasm_bindgen::prelude::*;

use crate::crossing::Result;

options! {
    JsModelOptions(ModelOptions) = "Pick<Core.ValidateOptions, 'release'>";
}

results! {
    JsModels(Vec<ModelInfo>) = "Core.ModelInfo[]";
    JsRules(Vec<RuleInfo>) = "Core.RuleInfo[]";
}

documents! {
    JsObject(Json) = "Record<string, unknown>";
    JsTestSet(Vec<TestCase>) = "Core.TestCase[]";
}

fn named(name: &str, options: &JsModelOptions) -> Result<Model> {
    Ok(resolve_in(name, options.read()?.release.unwrap_or_default())?.model)
}

#[wasm_bindgen]
pub fn models(options: &JsModelOptions) -> Result<JsModels> {
    Ok(model::models_in(options.read()?.release.unwrap_or_default()).into())
}

#[wasm_bindgen]
pub fn rules() -> JsRules {
    twinlint::rules::rules().into()
}

#[wasm_bindgen(js_name = jsonSchema)]
pub fn json_schema(model: &str, options: &JsModelOptions) -> Result<JsObject> {
    Ok(named(model, options)?.json_schema().into())
}

#[wasm_bindgen]
pub fn example(model: &str, options: &JsModelOptions) -> Result<JsObject> {
    Ok(named(model, options)?.example().into())
}

#[wasm_bindgen(js_name = testSet)]
pub fn test_set(model: &str, options: &JsModelOptions) -> Result<JsTestSet> {
    Ok(named(model, options)?.test_set().into())
}
