use twinlint::{
    BuiltBom, ChainDocument, ChainFindings, ChainInput, ChainOptions, Graph, GraphOptions,
    LookupMatch, LookupOptions,
};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::fresh::fresh;
use crate::input::InputBuffer;

options! {
    JsChainOptions(ChainOptions) = "Core.ChainOptions";
    JsChainInput(ChainInput) = "Core.ChainInput";
    JsGraphOptions(GraphOptions) = "Core.GraphOptions";
    JsLookupOptions(LookupOptions) = "Core.LookupOptions";
}

results! {
    JsChainFindings(ChainFindings) = "Core.ChainFindings";
    JsChainDocuments(Vec<ChainDocument>) = "Core.ChainDocument[]";
    JsGraph(Graph) = "Core.Graph";
    JsLookupMatches(Vec<LookupMatch>) = "Core.LookupMatch[]";
}

documents! {
    JsBuiltBom(BuiltBom) = "Core.BuiltBom";
}

/// For what keeps growing, call by call.
pub fn make_room() {
    crate::room::reserve(1);
}

#[wasm_bindgen]
pub struct Chain(twinlint::Chain);

#[wasm_bindgen]
impl Chain {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsChainOptions) -> Result<Self> {
        Ok(Self(twinlint::Chain::new(options.read()?)?))
    }

    pub fn add(&mut self, about: &JsChainInput, input: &InputBuffer) -> Result<()> {
        make_room();
        self.0.add(input.get(), &about.read()?);
        Ok(())
    }

    pub fn check(&self) -> JsChainFindings {
        self.0.check().into()
    }

    pub fn documents(&self) -> JsChainDocuments {
        self.0.documents().into()
    }

    pub fn graph(&self, walk: &JsGraphOptions) -> Result<JsGraph> {
        Ok(self.0.graph(&walk.read()?)?.into())
    }

    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(&self, walk: &JsGraphOptions) -> Result<String> {
        Ok(self.0.graph(&walk.read()?)?.to_dot())
    }

    #[wasm_bindgen(js_name = toMermaid)]
    pub fn to_mermaid(&self, walk: &JsGraphOptions) -> Result<String> {
        Ok(self.0.graph(&walk.read()?)?.to_mermaid())
    }

    pub fn lookup(&self, view: &JsLookupOptions, ids: &InputBuffer) -> Result<JsLookupMatches> {
        Ok(self.0.lookup(ids.get(), &view.read()?)?.into())
    }

    #[wasm_bindgen(js_name = buildBom)]
    pub fn build_bom(&self, view: &JsLookupOptions, request: &InputBuffer) -> Result<JsBuiltBom> {
        Ok(self.0.build_bom(request.get(), &view.read()?, &fresh())?.into())
    }
}
