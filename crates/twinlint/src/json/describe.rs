//! Values in words.

use super::{Type, Value};
use crate::words::quote;

/// A value as a message names it: `the text "1.5"`, `an object`.
pub fn describe(value: Value) -> String {
    match value.kind() {
        Type::Null => "null".to_owned(),
        Type::Boolean => value.raw().to_ascii_lowercase(),
        Type::Number => format!("the number {}", quote(value.raw()).trim_matches('"')),
        Type::String => format!("the text {}", quote(value.as_str().unwrap_or_default())),
        Type::Array => "a list".to_owned(),
        Type::Object => "an object".to_owned(),
    }
}
