use twinlint::error::{Error, ErrorCode};
use twinlint::provision::{self, ProvisionFile, ProvisionOptions, ProvisionResult};
use wasm_bindgen::prelude::*;

use crate::chain::{JsChainInput, make_room};
use crate::crossing::{Result, to_value};
use crate::fresh::fresh;
use crate::input::InputBuffer;
use crate::zones::zone_rules;

options! {
    JsProvisionOptions(ProvisionOptions) = "Core.ProvisionSettings";
    JsImportedChange(provision::ImportedChange) = "Core.SheetChange";
}

results! {
    JsProvisionFile(Option<ProvisionFile>) = "Core.ProvisionFile | null";
}

documents! {
    JsProvisionResult(ProvisionResult) = "Core.ProvisionResult";
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = js_sys::Function, typescript_type = "(progress: Core.ProvisionProgress) => void")]
    pub type OnProgress;
}

#[wasm_bindgen]
pub struct Provisioner {
    /// Until it has run.
    open: Option<provision::Provisioner>,
    pieces: std::vec::IntoIter<ProvisionFile>,
}

#[wasm_bindgen]
impl Provisioner {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsProvisionOptions) -> Result<Self> {
        let open = Some(provision::Provisioner::new(options.read()?, zone_rules)?);
        Ok(Self { open, pieces: Default::default() })
    }

    pub fn add(&mut self, about: &JsChainInput, input: &InputBuffer) -> Result<()> {
        make_room();
        self.open.as_mut().ok_or_else(spent)?.add(input.get(), &about.read()?);
        Ok(())
    }

    #[wasm_bindgen(js_name = addImported)]
    pub fn add_imported(&mut self, cell: &str, payload: &InputBuffer) -> Result<()> {
        make_room();
        self.open.as_mut().ok_or_else(spent)?.add_imported(payload.get(), cell);
        Ok(())
    }

    #[wasm_bindgen(js_name = addImportedChange)]
    pub fn add_imported_change(&mut self, change: &JsImportedChange) -> Result<()> {
        self.open.as_mut().ok_or_else(spent)?.add_imported_change(change.read()?);
        Ok(())
    }

    #[wasm_bindgen(js_name = openEarlier)]
    pub fn open_earlier(
        &mut self,
        paths: Vec<String>,
        lock: Option<Vec<u8>>,
    ) -> Result<Vec<String>> {
        let lock = lock.as_deref().map(String::from_utf8_lossy);
        Ok(self.open.as_mut().ok_or_else(spent)?.open_earlier(&paths, lock.as_deref())?)
    }

    #[wasm_bindgen(js_name = addEarlier)]
    pub fn add_earlier(&mut self, path: &str, bytes: &[u8]) -> Result<()> {
        make_room();
        Ok(self.open.as_mut().ok_or_else(spent)?.add_earlier(path, bytes)?)
    }

    pub fn run(&mut self, on_progress: &OnProgress) -> Result<JsProvisionResult> {
        // What the callback throws must not unwind through the core.
        let mut tell = |progress| {
            make_room();
            drop(on_progress.call1(&JsValue::UNDEFINED, &to_value(&progress)))
        };
        let (result, pieces) = self.open.take().ok_or_else(spent)?.run(&fresh(), &mut tell)?;
        self.pieces = pieces.into_iter();
        Ok(result.into())
    }

    #[wasm_bindgen(js_name = nextPiece)]
    pub fn next_piece(&mut self) -> JsProvisionFile {
        self.pieces.next().into()
    }
}

fn spent() -> Error {
    Error::new(ErrorCode::InvalidOption, "this provision has run already; create a new one")
}
