//! How results and errors get to JavaScript, and the macros that give values their TypeScript type.
//!
//! `Core.X` is a type that xtask generates from the Rust type, and `Payloads.X` that of a model.

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use twinlint::error::Error;
use wasm_bindgen::prelude::*;

pub type Result<T> = std::result::Result<T, Refusal>;

/// Thrown as `{ code, message }`, which the package makes a `TwinlintError`.
pub struct Refusal(Error);

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        to_value(&refusal.0)
    }
}

pub fn to_value(result: &impl Serialize) -> JsValue {
    result.serialize(&Serializer::json_compatible()).unwrap_throw()
}

/// serde-wasm-bindgen assigns to properties, which would lose a user's key `__proto__`.
#[cfg_attr(not(feature = "full"), allow(dead_code))]
pub fn parse_as_json(result: &impl Serialize) -> JsValue {
    js_sys::JSON::parse(&serde_json::to_string(result).unwrap_throw()).unwrap_throw()
}

macro_rules! declare {
    ($js:ident, $typescript:literal) => {
        #[wasm_bindgen::prelude::wasm_bindgen]
        extern "C" {
            #[wasm_bindgen(typescript_type = $typescript)]
            #[derive(Clone)]
            pub type $js;
        }
    };
}

/// Objects of options. `read` gives the Rust type, or says which option is wrong.
macro_rules! options {
    ($($js:ident($rust:ty) = $typescript:literal;)*) => {$(
        declare!($js, $typescript);
        impl $js {
            pub fn read(&self) -> crate::crossing::Result<$rust> {
                Ok(crate::options::read(self)?)
            }
        }
    )*};
}

/// Results, made with `into`.
macro_rules! results {
    ($($js:ident($rust:ty) = $typescript:literal;)*) => {
        results! { through to_value: $($js($rust) = $typescript;)* }
    };
    (through $write:ident: $($js:ident($rust:ty) = $typescript:literal;)*) => {$(
        declare!($js, $typescript);
        impl From<$rust> for $js {
            fn from(result: $rust) -> Self {
                wasm_bindgen::JsCast::unchecked_into(crate::crossing::$write(&result))
            }
        }
    )*};
}

/// Results that hold a `Json`, or any other keys that users chose.
#[cfg_attr(not(feature = "full"), allow(unused_macros))]
macro_rules! documents {
    ($($declarations:tt)*) => { results! { through parse_as_json: $($declarations)* } };
}
