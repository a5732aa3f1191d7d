use twinlint::audit::html;
use twinlint::{Audit, AuditOptions};
use wasm_bindgen::prelude::*;

use crate::chain::{JsChainDocuments, JsChainInput, JsGraph, JsGraphOptions, make_room};
use crate::crossing::Result;
use crate::input::InputBuffer;

options! {
    JsAuditOptions(AuditOptions) = "Core.AuditOptions";
}

results! {
    JsAudit(Audit) = "Core.Audit";
}

#[wasm_bindgen]
pub struct Auditor {
    auditor: twinlint::Auditor,
    /// Until more is added.
    last: Option<Audit>,
}

#[wasm_bindgen]
impl Auditor {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsAuditOptions) -> Result<Self> {
        Ok(Self { auditor: twinlint::Auditor::new(options.read()?)?, last: None })
    }

    pub fn add(&mut self, about: &JsChainInput, input: &InputBuffer) -> Result<()> {
        self.last = None;
        make_room();
        self.auditor.add(input.get(), &about.read()?);
        Ok(())
    }

    #[wasm_bindgen(js_name = beginFile)]
    pub fn begin_file(&mut self, name: String) {
        self.auditor.begin_file(name);
    }

    #[wasm_bindgen(js_name = endFile)]
    pub fn end_file(&mut self, sha256: String) {
        self.last = None;
        self.auditor.end_file(sha256);
    }

    pub fn audit(&mut self) -> JsAudit {
        self.latest().clone().into()
    }

    pub fn html(&mut self) -> String {
        html::report(self.latest(), &[])
    }

    pub fn documents(&self) -> JsChainDocuments {
        self.auditor.chain().documents().into()
    }

    pub fn graph(&self, walk: &JsGraphOptions) -> Result<JsGraph> {
        Ok(self.auditor.chain().graph(&walk.read()?)?.into())
    }

    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(&self, walk: &JsGraphOptions) -> Result<String> {
        Ok(self.auditor.chain().graph(&walk.read()?)?.to_dot())
    }

    #[wasm_bindgen(js_name = toMermaid)]
    pub fn to_mermaid(&self, walk: &JsGraphOptions) -> Result<String> {
        Ok(self.auditor.chain().graph(&walk.read()?)?.to_mermaid())
    }
}

impl Auditor {
    fn latest(&mut self) -> &Audit {
        self.last.get_or_insert_with(|| self.auditor.audit())
    }
}
