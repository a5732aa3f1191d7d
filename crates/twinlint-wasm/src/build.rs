use twinlint::build::{self, PushOptions, ShellOptions};
use twinlint::json::Json;
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::fresh::fresh;
use crate::input::InputBuffer;

options! {
    JsShellOptions(ShellOptions) = "Core.ShellOptions";
    JsPushOptions(PushOptions) = "Core.PushOptions";
}

documents! {
    JsShell(Json) = "Payloads.ShellDescriptor";
    JsPush(Json) = "Payloads.UniqueIdPushV2_1_0";
}

#[wasm_bindgen(js_name = shellDescriptor)]
pub fn shell_descriptor(options: &JsShellOptions, payloads: &InputBuffer) -> Result<JsShell> {
    Ok(build::shell_descriptor(payloads.get(), &options.read()?, &fresh())?.into())
}

#[wasm_bindgen(js_name = uniqueIdPush)]
pub fn unique_id_push(options: &JsPushOptions, payloads: &InputBuffer) -> Result<JsPush> {
    Ok(build::unique_id_push(payloads.get(), &options.read()?, &fresh())?.into())
}
