//! What the builders of a connector's documents share.

use std::collections::HashSet;

use crate::error::{Error, ErrorCode};
use crate::words::{printable, quote};

pub fn bad_option(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::InvalidOption, message)
}

/// JSON-LD drops an `@id` that has white space or looks like a keyword.
pub fn identifier<'a>(option: &str, id: &'a str) -> Result<&'a str, Error> {
    let complaint = match id {
        "" => "is empty",
        _ if id.contains(char::is_whitespace) || printable(id) != id => {
            "has white space or a control character"
        }
        _ if id.starts_with('@') => "starts with @",
        _ => return Ok(id),
    };
    Err(bad_option(format!("{option} {} {complaint}", quote(id))))
}

/// Each text once, in the given order.
pub fn distinct(texts: &[String]) -> Vec<&str> {
    let mut seen = HashSet::new();
    texts.iter().map(String::as_str).filter(|text| seen.insert(*text)).collect()
}
