use twinlint::fix::{FixOptions, Fixed, FixedAll, Fixer};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::input::InputBuffer;

options! {
    JsFixOptions(FixOptions) = "Core.FixOptions";
}

results! {
    JsFixed(Fixed) = "Core.Fixed";
    JsFixedAll(FixedAll) = "Core.FixedAll";
}

#[wasm_bindgen]
pub fn fix(options: &JsFixOptions, input: &InputBuffer) -> Result<JsFixed> {
    Ok(Fixer::new(options.read()?)?.fix(input.get()).into())
}

#[wasm_bindgen(js_name = fixAll)]
pub fn fix_all(options: &JsFixOptions, input: &InputBuffer) -> Result<JsFixedAll> {
    Ok(Fixer::new(options.read()?)?.fix_all(input.get()).into())
}
