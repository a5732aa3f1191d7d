//! The exports of `twinlint/schemas`.

use twinlint::records::Documents;
use twinlint::validate::ForeignValidator;
use twinlint_schemas::{schema, template};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::input::InputBuffer;
use crate::reports::{JsReport, JsReports, JsValidateOptions};

#[wasm_bindgen]
pub struct Schema {
    schema: schema::Schema,
    validator: ForeignValidator,
}

#[wasm_bindgen]
impl Schema {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsValidateOptions, schema: &InputBuffer) -> Result<Self> {
        let schema = schema::Schema::read(schema.get())?;
        Ok(Self { validator: ForeignValidator::new(schema.name(), &options.read()?)?, schema })
    }

    #[wasm_bindgen(js_name = describesObjects)]
    pub fn describes_objects(&self) -> bool {
        self.schema.documents() == Documents::Objects
    }

    pub fn validate(&self, input: &InputBuffer) -> JsReport {
        self.validator.validate(input.get(), &|document| self.schema.check(document)).into()
    }

    #[wasm_bindgen(js_name = validateAll)]
    pub fn validate_all(
        &self,
        layout: &JsValidateOptions,
        input: &InputBuffer,
    ) -> Result<JsReports> {
        let ndjson = layout.read()?.ndjson;
        Ok(self
            .validator
            .validate_all(input.get(), self.schema.documents(), ndjson, &|root| {
                self.schema.check(root)
            })
            .into())
    }
}

#[wasm_bindgen(js_name = checkTemplate)]
pub fn check_template(options: &JsValidateOptions, schema: &InputBuffer) -> Result<JsReport> {
    let validator = ForeignValidator::new("DataChain".to_owned(), &options.read()?)?;
    Ok(validator.validate(schema.get(), &template::check).into())
}
