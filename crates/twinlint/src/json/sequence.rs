//! Many documents in one text: one on each line (NDJSON), or one after another.

use super::parser::is_blank;
use super::{Document, Fatal, MAX_DOCUMENT_BYTES, MAX_RECORDS, Range, cut};

/// The documents of a text, each with the part of the text that it takes.
///
/// A broken line of NDJSON costs that line alone. Elsewhere there is no telling where the next
/// document starts, so a broken one takes the rest of the text.
pub struct Sequence<'t> {
    text: &'t str,
    at: usize,
    by_line: bool,
    finished: bool,
}

impl<'t> Sequence<'t> {
    /// With `by_line` unset, the text itself shows whether it is NDJSON.
    pub fn new(text: &'t str, by_line: Option<bool>) -> Self {
        let by_line = by_line.unwrap_or_else(|| is_ndjson(text));
        Self { text, at: 0, by_line, finished: false }
    }

    /// Known before any is read, so that such a text is refused at once.
    pub fn has_too_many_lines(&self) -> bool {
        let mut lines = self.text.lines().filter(|line| !is_blank(line));
        self.by_line && lines.nth(MAX_RECORDS).is_some()
    }

    fn next_line(&mut self) -> Option<<Self as Iterator>::Item> {
        while self.at < self.text.len() {
            let start = self.at;
            let end =
                self.text[start..].find('\n').map_or(self.text.len(), |length| start + length);
            self.at = end + 1;
            let line = &self.text[start..end];
            if !is_blank(line) {
                // Files that were joined keep their byte-order marks.
                let start = end - line.trim_start_matches('\u{FEFF}').len();
                return Some((start..end, Document::parse_rest(&self.text[..end], start)));
            }
        }
        None
    }

    fn next_value(&mut self) -> Option<<Self as Iterator>::Item> {
        if self.finished {
            return None;
        }
        let start = self.at;
        if start == 0
            && self.text.len() > MAX_DOCUMENT_BYTES
            && let Some(items) = cut::check_long_list(self.text)
        {
            self.finished = true;
            return Some((
                0..self.text.len(),
                items.and_then(|()| Document::parse_long(self.text)),
            ));
        }
        match Document::parse_next(self.text, start, 0) {
            Ok((document, end))
                if end == self.text.len() || self.text[end..].starts_with(['{', '[']) =>
            {
                (self.at, self.finished) = (end, end == self.text.len());
                Some((start..end, Ok(document)))
            }
            // Reading it as the only document left words the fault.
            _ => {
                self.finished = true;
                Some((start..self.text.len(), Document::parse_rest(self.text, start)))
            }
        }
    }
}

impl<'t> Iterator for Sequence<'t> {
    type Item = (Range, Result<Document<'t>, Box<Fatal>>);

    fn next(&mut self) -> Option<Self::Item> {
        if self.by_line { self.next_line() } else { self.next_value() }
    }
}

/// NDJSON has a whole object on one of its first lines, and is not one document as a whole.
pub fn is_ndjson(text: &str) -> bool {
    const LINES_TRIED: usize = 8;
    let is_whole = |line: &str| line.starts_with('{') && Document::parse(line).is_ok();
    let mut lines = text
        .trim_start_matches('\u{FEFF}')
        .lines()
        .filter(|line| !is_blank(line))
        .take(LINES_TRIED);
    let Some(first) = lines.next().map(str::trim) else { return false };
    if lines.clone().next().is_none() || first.starts_with(['[', '`', '/']) || first == "{" {
        return false;
    }
    is_whole(first) || (lines.any(is_whole) && Document::parse(text).is_err())
}
