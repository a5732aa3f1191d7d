//! Reads an object of options, and words what is wrong with it.

use js_sys::{Array, Object};
use serde::de::DeserializeOwned;
use serde::de::value::MapDeserializer;
use serde_wasm_bindgen::Deserializer;
use twinlint::error::{Error, ErrorCode};
use twinlint::words::{closest, join, printable, quote};
use wasm_bindgen::prelude::*;

pub fn read<T: DeserializeOwned>(options: &JsValue) -> Result<T, Error> {
    let invalid = |message| Error::new(ErrorCode::InvalidOption, message);
    if !options.is_object() || options.is_array() {
        return Err(invalid("the options must be an object".to_owned()));
    }
    // Left to itself, serde-wasm-bindgen asks only for the fields that it knows, and so would pass
    // over a misspelt one. It still does within a nested struct.
    let entries = Object::entries(options.unchecked_ref()).into_iter().map(|entry| {
        let entry: Array = entry.unchecked_into();
        (Deserializer::from(entry.get(0)), Deserializer::from(entry.get(1)))
    });
    serde_path_to_error::deserialize(MapDeserializer::new(entries))
        .map_err(|error| invalid(explain(&error.path().to_string(), &error.inner().to_string())))
}

/// serde gives its faults as text alone.
fn explain(path: &str, fault: &str) -> String {
    let fault = fault.strip_prefix("Error: ").unwrap_or(fault);
    if let Some(name) = fault.strip_prefix("missing field ") {
        return format!("the option {} is required", name.trim_matches('`'));
    }
    unknown(fault, "field", "option").unwrap_or_else(|| {
        let cause = unknown(fault, "variant", "value").or_else(|| mistyped(fault));
        format!("option {}: {}", printable(path), cause.unwrap_or_else(|| printable(fault)))
    })
}

fn unknown(fault: &str, serde_word: &str, word: &str) -> Option<String> {
    let rest = fault.strip_prefix(&format!("unknown {serde_word} `"))?;
    let (found, expected) = rest.rsplit_once("`, expected ")?;
    let known: Vec<&str> = expected.split('`').skip(1).step_by(2).collect();
    let advice = match closest(found, known.iter().copied()) {
        Some(meant) => format!("did you mean {meant}?"),
        None => format!("there are {}", join(&known, "and")),
    };
    Some(format!("unknown {word} {}; {advice}", quote(found)))
}

fn mistyped(fault: &str) -> Option<String> {
    let (_, rest) = fault.strip_prefix("invalid ")?.split_once(": ")?;
    let (found, expected) = rest.rsplit_once(", expected ")?;
    let wanted = match expected {
        "a boolean" => "true or false",
        "a string" => "text",
        "a map" => "an object",
        "a sequence" => "a list",
        "u32" | "u64" | "usize" => "a whole number",
        _ if expected.starts_with("enum ") => "one of its names",
        _ => expected,
    };
    let found = match found.split_once(' ') {
        Some(("string" | "boolean", value)) => value.trim_matches('`'),
        Some(("floating" | "integer", _)) => found.split('`').nth(1)?.trim_end_matches(".0"),
        Some(("unit", _)) => "null",
        _ => "a list or an object",
    };
    Some(format!("{} is given, not {wanted}", printable(found)))
}
