//! Changes to a text that leave the rest of it alone.

use serde::Serialize;

use super::Range;

/// Replaces the text from `start` to `end`. In a report the offsets count UTF-16 units.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Edit {
    pub start: usize,
    pub end: usize,
    pub text: String,
}

impl Edit {
    pub fn new(range: Range, text: impl Into<String>) -> Self {
        Self { start: range.start, end: range.end, text: text.into() }
    }

    /// Removes the item or member at `entry`, with the one comma that goes with it.
    pub fn removal(text: &str, entry: Range) -> Self {
        let (before, after) = (text[..entry.start].trim_end(), text[entry.end..].trim_start());
        let range = match (before.strip_suffix(','), after.strip_prefix(',')) {
            (Some(before), _) => before.len()..entry.end,
            (None, Some(after)) => entry.start..text.len() - after.trim_start().len(),
            (None, None) => entry,
        };
        Self::new(range, "")
    }
}

/// Applies edits with byte offsets, which must be in order. Where two removals overlap, the
/// shared part goes once. An edit within a text that another has replaced is void.
pub fn apply_edits<'e>(text: &str, edits: impl IntoIterator<Item = &'e Edit>) -> String {
    let mut result = String::with_capacity(text.len());
    let mut copied = 0;
    for edit in edits {
        if edit.start < copied && edit.end <= copied {
            continue;
        }
        result.push_str(&text[copied..edit.start.max(copied)]);
        result.push_str(&edit.text);
        copied = edit.end.max(copied);
    }
    result + &text[copied..]
}
