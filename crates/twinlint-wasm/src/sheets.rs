//! The exports of `twinlint/sheets`.

use twinlint::ChainInput;
use twinlint::error::{Error, ErrorCode};
use twinlint_sheets::{Import, ImportOptions, SheetPayload};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::fresh::fresh;
use crate::input::InputBuffer;
use crate::room;
use crate::zones::zone_rules;

options! {
    JsImportOptions(ImportOptions) = "Core.ImportSettings";
    JsPiece(ChainInput) = "Core.ChainInput";
}

results! {
    JsPayloads(Vec<SheetPayload>) = "Core.TextPayload[]";
}

documents! {
    JsImport(Import) = "Core.ImportResult";
}

#[wasm_bindgen]
pub struct Importer {
    /// Until it has run.
    open: Option<twinlint_sheets::Importer>,
    payloads: std::vec::IntoIter<SheetPayload>,
}

fn has_run() -> Error {
    Error::new(ErrorCode::InvalidInput, "this import has run; create a new one")
}

#[wasm_bindgen]
impl Importer {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsImportOptions) -> Result<Self> {
        let importer = twinlint_sheets::Importer::new(options.read()?, zone_rules)?;
        Ok(Self { open: Some(importer), payloads: Default::default() })
    }

    /// Gives what it could not read.
    pub fn learn(&mut self, about: &JsPiece, input: &InputBuffer) -> Result<Option<String>> {
        room::reserve(1);
        let importer = self.open.as_mut().ok_or_else(has_run)?;
        Ok(importer.learn(input.get(), about.read()?.ndjson).err().map(|error| error.message))
    }

    pub fn add(&mut self, name: &str, input: &InputBuffer) -> Result<()> {
        self.open.as_mut().ok_or_else(has_run)?.add(name, input.get());
        Ok(())
    }

    pub fn run(&mut self) -> Result<JsImport> {
        // The payloads take about twice the room of all that has been read.
        room::reserve(16);
        let mut import = self.open.take().ok_or_else(has_run)?.finish(&fresh());
        self.payloads = std::mem::take(&mut import.payloads).into_iter();
        Ok(import.into())
    }

    /// In batches, so that no second copy of them all is made.
    #[wasm_bindgen(js_name = takePayloads)]
    pub fn take_payloads(&mut self, most: usize) -> JsPayloads {
        self.payloads.by_ref().take(most).collect::<Vec<_>>().into()
    }
}

#[wasm_bindgen(js_name = workbookTemplate)]
pub fn workbook_template() -> Result<Vec<u8>> {
    Ok(twinlint_sheets::workbook_template()?)
}
