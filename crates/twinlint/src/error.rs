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

impl From<Box<crate::json::Fatal>> for Error {
    fn from(fatal: Box<crate::json::Fatal>) -> Self {
        Self::new(ErrorCode::InvalidInput, fatal.message)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
