//! Bytes to a document with spans, and text edits. Knows nothing of Catena-X.

mod bytes;
mod cursor;
mod cut;
mod decode;
mod describe;
mod document;
mod edit;
mod equality;
mod fault;
mod locate;
mod parser;
mod pointer;
mod repeats;
mod scan;
mod sequence;
mod tree;
mod tree_serde;

pub use bytes::same_bytes;
pub use cursor::{Items, Members};
pub use cut::{ListCut, ListEnd, cut_list};
pub use decode::{Input, Source};
pub use describe::describe;
pub use document::{Document, Member, Type, Value};
pub use edit::{Edit, apply_edits};
pub use equality::{canonical_form, repeated_items};
pub use fault::{Cause, Fatal, Slip, SlipKind};
pub use locate::{Locator, Position};
pub use pointer::{Pointers, push_segment, segments};
pub use repeats::repeats;
pub use sequence::{Sequence, is_ndjson};
pub use tree::{Json, Layout, pretty, string_literal};

/// Byte offsets into a text.
pub type Range = std::ops::Range<usize>;

/// The largest document, in bytes of UTF-8.
pub const MAX_DOCUMENT_BYTES: usize = 64 << 20;
/// The largest text that holds many documents. Offsets into it fit 32 bits in any encoding.
pub const MAX_INPUT_BYTES: usize = 512 << 20;
/// The most documents in one input.
pub const MAX_RECORDS: usize = 500_000;
/// The same, for documents that are all but empty.
pub const MAX_TINY_RECORDS: usize = 50_000;
/// The deepest nesting of objects and arrays.
pub const MAX_DEPTH: usize = 128;
