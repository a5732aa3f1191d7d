use twinlint::identity::{self, IntrinsicIdOptions};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::input::InputBuffer;

options! {
    JsIntrinsicIdOptions(IntrinsicIdOptions) = "Core.IntrinsicIdOptions";
}

#[wasm_bindgen(js_name = intrinsicId)]
pub fn intrinsic_id(options: &JsIntrinsicIdOptions, input: &InputBuffer) -> Result<String> {
    Ok(identity::intrinsic_id(input.get(), &options.read()?)?)
}
