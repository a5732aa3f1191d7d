use twinlint::build::{self, AssetOptions, ContractOptions, PolicyOptions};
use twinlint::json::Json;
use twinlint::model::policy::{self as policies, ConstraintInfo};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;

options! {
    JsAssetOptions(AssetOptions) = "Core.AssetOptions";
    JsPolicyOptions(PolicyOptions) = "Core.PolicyOptions";
    JsContractOptions(ContractOptions) = "Core.ContractOptions";
}

results! {
    JsConstraints(Vec<ConstraintInfo>) = "Core.ConstraintInfo[]";
}

documents! {
    JsBody(Json) = "{ '@id': string; '@type': string; [key: string]: unknown }";
}

#[wasm_bindgen]
pub fn asset(options: &JsAssetOptions) -> Result<JsBody> {
    Ok(build::asset(&options.read()?)?.into())
}

#[wasm_bindgen]
pub fn policy(options: &JsPolicyOptions) -> Result<JsBody> {
    Ok(build::policy(&options.read()?)?.into())
}

#[wasm_bindgen(js_name = contractDefinition)]
pub fn contract_definition(options: &JsContractOptions) -> Result<JsBody> {
    Ok(build::contract_definition(&options.read()?)?.into())
}

#[wasm_bindgen]
pub fn constraints() -> JsConstraints {
    policies::constraints().into()
}
