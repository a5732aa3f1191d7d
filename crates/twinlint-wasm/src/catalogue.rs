use twinlint::json::Json;
use twinlint::model::{self, ModelInfo, TestCase, resolve};
use twinlint::rules::RuleInfo;
use wasm_bindgen::prelude::*;

use crate::crossing::Result;

results! {
    JsModels(Vec<ModelInfo>) = "Core.ModelInfo[]";
    JsRules(Vec<RuleInfo>) = "Core.RuleInfo[]";
}

documents! {
    JsObject(Json) = "Record<string, unknown>";
    JsTestSet(Vec<TestCase>) = "Core.TestCase[]";
}

#[wasm_bindgen]
pub fn models() -> JsModels {
    model::models().into()
}

#[wasm_bindgen]
pub fn rules() -> JsRules {
    twinlint::rules::rules().into()
}

#[wasm_bindgen(js_name = jsonSchema)]
pub fn json_schema(model: &str) -> Result<JsObject> {
    Ok(resolve(model)?.model.json_schema().into())
}

#[wasm_bindgen]
pub fn example(model: &str) -> Result<JsObject> {
    Ok(resolve(model)?.model.example().into())
}

#[wasm_bindgen(js_name = testSet)]
pub fn test_set(model: &str) -> Result<JsTestSet> {
    Ok(resolve(model)?.model.test_set().into())
}
