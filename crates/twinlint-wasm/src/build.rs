use twinlint::build::{self, BuiltPush, PushOptions, ShellOptions};
use twinlint::json::Json;
use twinlint::model::notification::{self, Operation};
use wasm_bindgen::prelude::*;

use crate::crossing::Result;
use crate::fresh::fresh;
use crate::input::InputBuffer;

options! {
    JsShellOptions(ShellOptions) = "Core.ShellOptions";
    JsPushOptions(PushOptions) = "Core.PushOptions";
}

results! {
    JsOperation(Option<Operation>) = "Core.MessageOperation | null";
}

documents! {
    JsShell(Json) = "Payloads.ShellDescriptor";
    JsPush(BuiltPush) = "Core.BuiltPush & { message: Payloads.UniqueIdPushV2_1_0 }";
}

#[wasm_bindgen(js_name = shellDescriptor)]
pub fn shell_descriptor(options: &JsShellOptions, payloads: &InputBuffer) -> Result<JsShell> {
    Ok(build::shell_descriptor(payloads.get(), &options.read()?, &fresh())?.into())
}

#[wasm_bindgen(js_name = messageOperation)]
pub fn message_operation(message: &InputBuffer) -> JsOperation {
    notification::message_operation(message.get()).into()
}

#[wasm_bindgen(js_name = buildPush)]
pub fn build_push(options: &JsPushOptions, payloads: &InputBuffer) -> Result<JsPush> {
    Ok(build::build_push(payloads.get(), &options.read()?, &fresh())?.into())
}
