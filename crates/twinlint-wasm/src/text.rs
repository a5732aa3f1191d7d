use std::borrow::Cow;

use twinlint::error::Error;
use twinlint::json::{self, Source};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::input::InputBuffer;

results! {
    JsListCut(Option<json::ListCut>) = "Core.ListCut | null";
}

impl InputBuffer {
    pub fn decode(&self) -> Result<Cow<'_, str>> {
        Ok(Source::new(self.get()).map_err(Error::from)?.text)
    }
}

// wasm-bindgen's script has a `decodeText` of its own.
#[wasm_bindgen(js_name = decodedText)]
pub fn decode_text(input: &InputBuffer) -> Result<String> {
    Ok(input.decode()?.into_owned())
}

#[wasm_bindgen(js_name = prettyText)]
pub fn pretty_text(input: &InputBuffer) -> Result<String> {
    Ok(json::pretty(&input.decode()?))
}

#[wasm_bindgen(js_name = isNdjson)]
pub fn is_ndjson(input: &InputBuffer) -> bool {
    input.decode().is_ok_and(|text| json::is_ndjson(&text))
}

#[wasm_bindgen(js_name = cutList)]
pub fn cut_list(start: &InputBuffer) -> JsListCut {
    json::cut_list(start.get()).into()
}
