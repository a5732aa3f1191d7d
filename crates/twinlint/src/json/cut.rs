//! Where a list that is too long to hold can be cut, so that each piece is a list of its own.

use serde::Serialize;

use super::{Cause, Document, Fatal, Input, MAX_RECORDS, Source, Type};

/// A piece ends at the first good place past this many bytes.
const ENOUGH: usize = 1 << 16;

/// The first piece of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ListCut {
    pub end: ListEnd,
    /// The bytes of the input that follow the piece.
    pub rest: usize,
    pub items: usize,
    pub has_objects: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum ListEnd {
    /// The rest starts with a comma, which stands for the piece's `]` and for the next one's `[`.
    Comma,
    /// The list is closed, and the rest is further documents.
    Bracket,
    /// The first item cannot be read, so there is no telling where the next one starts.
    Fault,
}

const FAULT: ListCut = ListCut { end: ListEnd::Fault, rest: 0, items: 0, has_objects: false };

/// `start` is the beginning of a text, up to any comma. Without a cut, more of it is needed; if
/// there is no more, it is the last piece.
pub fn cut_list(start: Input) -> Option<ListCut> {
    let Ok(source) = Source::new(start) else { return Some(FAULT) };
    let cut = cut_text(&source.text, after_bracket(&source.text)?)?;
    Some(ListCut { rest: source.encoded_length(source.text.len() - cut.rest), ..cut })
}

/// For a text that is one list: whether the size and the number of its items are within the limits.
pub(super) fn check_long_list(text: &str) -> Option<Result<(), Box<Fatal>>> {
    let (mut at, mut items) = (after_bracket(text)?, 0);
    while let Some(cut) = cut_text(text, at) {
        items += cut.items;
        match cut.end {
            _ if items > MAX_RECORDS => return Some(Err(Fatal::too_many(0))),
            ListEnd::Comma => at = text.len() - cut.rest + 1,
            ListEnd::Bracket => return None,
            ListEnd::Fault => return Document::parse_next(text, at, 0).err().map(Err),
        }
    }
    Some(Ok(()))
}

fn after_bracket(text: &str) -> Option<usize> {
    let start = text.trim_start_matches('\u{FEFF}').trim_start();
    Some(text.len() - start.strip_prefix('[')?.len())
}

/// `at` is where the first item is looked for.
fn cut_text(text: &str, mut at: usize) -> Option<ListCut> {
    let enough = at + ENOUGH;
    let mut read = FAULT;
    // The next piece had best start with an object, and must not start with the closing bracket.
    let (mut before_object, mut before_item, mut latest) = (None, None, None);
    loop {
        let end = match Document::parse_next(text, at, 0) {
            Ok((item, end)) => {
                read.items += 1;
                read.has_objects |= item.root().kind() == Type::Object;
                before_item = latest.take().or(before_item);
                end
            }
            Err(fatal) if matches!(fatal.cause, Cause::CutOff | Cause::Empty) => {
                return before_object;
            }
            Err(fatal) => match closing_bracket(text, at, &fatal) {
                Some(bracket) => bracket,
                None => return latest.or(before_item).or(Some(FAULT)),
            },
        };
        let after = text.get(end + 1..).unwrap_or_default().trim_start();
        match text.as_bytes().get(end) {
            Some(b',') => {
                latest = Some(ListCut { end: ListEnd::Comma, rest: text.len() - end, ..read });
                before_object = latest.filter(|_| after.starts_with('{')).or(before_object);
                at = end + 1;
            }
            Some(b']') => {
                let closed = ListCut { end: ListEnd::Bracket, rest: after.len(), ..read };
                return after.starts_with(['{', '[']).then_some(closed);
            }
            // Whether a missing comma can be mended shows when the piece is read.
            _ => at = end,
        }
        if at >= enough && before_object.or(before_item).is_some() {
            return before_object.or(before_item);
        }
    }
}

/// Where an item was looked for, and the list ends instead.
fn closing_bracket(text: &str, start: usize, fatal: &Fatal) -> Option<usize> {
    let at = fatal.span.as_ref()?.start;
    let is_first = |before| Document::parse(before).is_err_and(|fault| fault.cause == Cause::Empty);
    (text[at..].starts_with(']') && is_first(&text[start..at])).then_some(at)
}
