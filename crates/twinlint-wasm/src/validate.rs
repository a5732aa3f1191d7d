use twinlint::model::Model;
use twinlint::report::Report;
use twinlint::validate::{self, Verdict};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::input::InputBuffer;
use crate::reports::{JsReport, JsValidateOptions};

#[wasm_bindgen]
pub struct Validator {
    core: validate::Validator,
    /// Building a report in JavaScript takes as long as checking a small payload.
    clean_reports: Vec<((Model, bool), JsReport)>,
}

#[wasm_bindgen]
impl Validator {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsValidateOptions) -> Result<Self> {
        Ok(Self { core: validate::Validator::new(&options.read()?)?, clean_reports: Vec::new() })
    }

    #[wasm_bindgen(js_name = isValid)]
    pub fn is_valid(&self, input: &InputBuffer) -> bool {
        self.core.is_valid(input.get())
    }

    /// A report without findings is the same object each time: copy it.
    pub fn validate(&mut self, input: &InputBuffer) -> JsReport {
        match self.core.verdict(input.get()) {
            Verdict::Clean { model, detected } => self.clean_report(model, detected),
            Verdict::Report(report) => report.into(),
        }
    }

    #[cfg(feature = "full")]
    #[wasm_bindgen(js_name = validateAll)]
    pub fn validate_all(&self, input: &InputBuffer) -> crate::reports::JsReports {
        self.core.validate_all(input.get()).into()
    }

    fn clean_report(&mut self, model: Model, detected: bool) -> JsReport {
        let known = self.clean_reports.iter().find(|(key, _)| *key == (model, detected));
        known.map(|(_, report)| report.clone()).unwrap_or_else(|| {
            let report = JsReport::from(Report {
                valid: true,
                model: Some(model.id()),
                detected,
                ..Report::default()
            });
            self.clean_reports.push(((model, detected), report.clone()));
            report
        })
    }
}
