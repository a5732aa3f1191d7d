//! What can be wrong with a text before its meaning matters.

use super::{
    Edit, MAX_DEPTH, MAX_DOCUMENT_BYTES, MAX_INPUT_BYTES, MAX_RECORDS, MAX_TINY_RECORDS, Range,
};
use crate::error::{Error, ErrorCode};
use crate::words::quote;

/// A mistake that the reader gets past.
#[derive(Debug)]
pub struct Slip {
    pub kind: SlipKind,
    pub span: Range,
    /// The index of the value that it is in.
    pub node: u32,
    /// Turn the text into JSON. A habit has one for each place where it shows.
    pub edits: Vec<Edit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlipKind {
    TrailingComma,
    MissingComma,
    Comment,
    CurlyQuotes,
    SingleQuotes,
    BareKey,
    /// A no-break space or another invisible character between values.
    Space,
    Fence,
    /// `True`, `None` and the like.
    Literal,
    /// A tab or another control character inside a string.
    Control,
    /// Legal JSON, on which parsers disagree.
    RepeatedKey,
}

impl SlipKind {
    /// A habit runs through a whole text, and is one mistake however often it shows.
    pub(super) fn is_habit(self) -> bool {
        use SlipKind::*;
        matches!(self, CurlyQuotes | SingleQuotes | BareKey | Space | Fence)
    }
}

/// Why a text could not be read at all.
#[derive(Clone, Debug)]
pub struct Fatal {
    pub cause: Cause,
    pub span: Option<Range>,
    pub message: String,
    pub help: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Empty,
    CutOff,
    Binary,
    Encoding,
    Limit,
    Syntax,
}

impl Fatal {
    pub(super) fn new(cause: Cause, message: impl Into<String>, help: &'static str) -> Box<Self> {
        Box::new(Self { cause, span: None, message: message.into(), help })
    }

    pub(super) fn at(mut self: Box<Self>, span: Range) -> Box<Self> {
        self.span = Some(span);
        self
    }

    pub(super) fn empty() -> Box<Self> {
        Self::new(Cause::Empty, "the input is empty", "give one JSON document")
    }

    /// The cure is in the message, since that is all that a thrown error has.
    pub(super) fn unknown_encoding(garbled: &str) -> Box<Self> {
        let message = format!(
            "the encoding is not UTF-8, and Windows-1252 would give {}; name it with the option encoding (--encoding)",
            quote(garbled)
        );
        let help = "try windows-1251 for Cyrillic, windows-1253 for Greek, gbk or big5 for Chinese, shift_jis for \
            Japanese, euc-kr for Korean, or windows-1252 if those letters are right";
        Self::new(Cause::Encoding, message, help)
    }

    pub(super) fn too_large() -> Box<Self> {
        let message =
            format!("the document is larger than the limit of {} MiB", MAX_DOCUMENT_BYTES >> 20);
        Self::new(
            Cause::Limit,
            message,
            "give many documents as NDJSON or as a list, to validateAll or the CLI",
        )
    }

    /// `start` is where reading stops.
    pub(crate) fn too_many(start: usize) -> Box<Self> {
        let message = format!(
            "the input has more than the limit of {MAX_RECORDS} documents a call, or of {MAX_TINY_RECORDS} that are all but empty"
        );
        let help = "give them in several calls, or to the CLI as NDJSON or as a list";
        Self::new(Cause::Limit, message, help).at(start..start)
    }

    pub(super) fn input_too_large() -> Box<Self> {
        let (document, input) = (MAX_DOCUMENT_BYTES >> 20, MAX_INPUT_BYTES >> 20);
        let message = format!(
            "the input is larger than the limit of {document} MiB a document and {input} MiB a call"
        );
        Self::new(
            Cause::Limit,
            message,
            "give many documents as NDJSON, in several calls or to the CLI",
        )
    }

    pub(super) fn too_deep() -> Box<Self> {
        let message =
            format!("objects and arrays are nested deeper than the limit of {MAX_DEPTH} levels");
        Self::new(Cause::Limit, message, "look for a value that was written into itself")
    }
}

impl From<Box<Fatal>> for Error {
    fn from(fatal: Box<Fatal>) -> Self {
        Self::new(ErrorCode::InvalidInput, fatal.message)
    }
}
