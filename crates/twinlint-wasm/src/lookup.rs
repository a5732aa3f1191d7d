//! The IDs by which parts are found.

use twinlint::identity::{self, AssetIdOptions, FoundId, LookupExplanation, LookupQuery};
use twinlint::json::Json;
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::identity::JsIntrinsicIdOptions;
use crate::input::InputBuffer;

options! {
    JsAssetIdOptions(AssetIdOptions) = "Core.AssetIdOptions";
}

results! {
    JsFoundIds(Vec<FoundId>) = "Core.FoundId[]";
    JsLookupExplanation(LookupExplanation) = "Core.LookupExplanation";
}

documents! {
    JsAssetIds(Json) = "Payloads.ShellDescriptor['specificAssetIds']";
    JsLookupQuery(LookupQuery) = "Core.LookupQuery";
}

#[wasm_bindgen(js_name = intrinsicIds)]
pub fn intrinsic_ids(options: &JsIntrinsicIdOptions, input: &InputBuffer) -> Result<JsFoundIds> {
    Ok(identity::intrinsic_ids(input.get(), &options.read()?).into())
}

#[wasm_bindgen(js_name = specificAssetIds)]
pub fn specific_asset_ids(options: &JsAssetIdOptions, payload: &InputBuffer) -> Result<JsAssetIds> {
    Ok(identity::specific_asset_ids(payload.get(), &options.read()?)?.into())
}

#[wasm_bindgen(js_name = lookupQuery)]
pub fn lookup_query(ids: &InputBuffer) -> Result<JsLookupQuery> {
    Ok(identity::lookup_query(ids.get())?.into())
}

#[wasm_bindgen(js_name = explainLookup)]
pub fn explain_lookup(url: &InputBuffer) -> Result<JsLookupExplanation> {
    Ok(identity::explain_lookup(&url.decode()?)?.into())
}
