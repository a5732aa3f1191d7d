use twinlint::convert::{self, Conversion, ConvertOptions, ConvertedAll};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::input::InputBuffer;
use crate::zones::zone_rules;

options! {
    JsConvertOptions(ConvertOptions) = "Core.ConvertSettings";
}

documents! {
    JsConversion(Conversion) = "Core.TextConversion";
    JsConvertedAll(ConvertedAll) = "Core.ConvertedAll";
}

#[wasm_bindgen]
pub struct Converter(convert::Converter);

#[wasm_bindgen]
impl Converter {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsConvertOptions) -> Result<Self> {
        Ok(Self(convert::Converter::with_zones(options.read()?, zone_rules)?))
    }

    /// Gives what it could not read.
    pub fn learn(&mut self, input: &InputBuffer) -> Option<String> {
        self.0.learn(input.get()).err().map(|error| error.message)
    }

    #[wasm_bindgen(js_name = learnTwins)]
    pub fn learn_twins(&mut self, input: &InputBuffer) {
        self.0.learn_twins(input.get());
    }

    #[wasm_bindgen(js_name = needsOthers)]
    pub fn needs_others(&self) -> bool {
        self.0.needs_others()
    }

    pub fn convert(&self, input: &InputBuffer) -> JsConversion {
        let mut conversion = self.0.convert(input.get());
        // Set afterwards, which spares it being escaped and unescaped.
        let text = std::mem::take(&mut conversion.text);
        let result = JsConversion::from(conversion);
        js_sys::Reflect::set(&result, &"text".into(), &text.into()).unwrap_throw();
        result
    }

    #[wasm_bindgen(js_name = convertAll)]
    pub fn convert_all(
        &self,
        layout: &JsConvertOptions,
        input: &InputBuffer,
    ) -> Result<JsConvertedAll> {
        Ok(self.0.convert_all(input.get(), layout.read()?.ndjson).into())
    }
}
