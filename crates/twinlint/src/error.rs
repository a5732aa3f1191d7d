//! Mistakes of the caller. Bad data is not one: it is reported.

use std::fmt;

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Error {
    pub code: ErrorCode,
    pub message: String,
}

/// The `code` of a `TwinlintError`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum ErrorCode {
    /// An option has a name or a value that does not exist.
    InvalidOption,
    UnknownModel,
    UnknownRule,
    /// `compileSchema` got something that is no usable JSON Schema.
    InvalidSchema,
    /// A helper got something that it cannot read.
    InvalidInput,
    /// A helper got a document without the identifier that it needs.
    MissingIdentifier,
    /// The WebAssembly module is not loaded, or could not be.
    NotLoaded,
    /// The WebAssembly module stopped, most likely for lack of memory. The next call starts afresh.
    Internal,
}

impl Error {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }
}

pub(crate) fn bad_input(message: impl Into<String>) -> Error {
    Error::new(ErrorCode::InvalidInput, message)
}

pub(crate) fn missing(what: &str) -> Error {
    Error::new(ErrorCode::MissingIdentifier, format!("there is no {what}"))
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
