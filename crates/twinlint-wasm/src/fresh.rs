//! Randomness and the time, which the core cannot get by itself.

use twinlint::build::Fresh;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Unlike `randomUUID`, this works on pages that are not served over HTTPS.
    #[wasm_bindgen(js_namespace = crypto, js_name = getRandomValues)]
    fn get_random_values(words: &mut [u32]);
}

pub fn fresh() -> Fresh {
    let mut words = [0; 4];
    get_random_values(&mut words);
    Fresh { seed: format!("{words:?}"), now: js_sys::Date::new_0().to_iso_string().into() }
}
