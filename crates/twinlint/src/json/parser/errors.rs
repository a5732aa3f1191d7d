//! Words for the places where reading has to stop.

use super::recovery::word_length;
use super::{Parsed, Parser, is_blank};
use crate::json::{Cause, Fatal, Range, Type, decode};
use crate::words::quote;

/// The word or single character at an offset.
fn token(text: &str, at: usize) -> Range {
    let rest = &text[at..];
    at..at + word_length(rest).max(rest.chars().next().map_or(0, char::len_utf8))
}

#[cold]
pub(super) fn trailing_text(text: &str, at: usize) -> Box<Fatal> {
    let span = token(text, at);
    let fatal = if text[at..].starts_with(['{', '[']) {
        Fatal::new(
            Cause::Syntax,
            "a second document starts here",
            "validateAll and the CLI take many documents",
        )
    } else if let Some(table) = table(text) {
        table
    } else {
        let message = format!("{} follows the end of the document", quote(&text[span.clone()]));
        Fatal::new(
            Cause::Syntax,
            message,
            "remove it, or look for a bracket above that closes too early",
        )
    };
    fatal.at(span)
}

/// CSV and its relatives have no brace, and two lines in a row with several separators.
fn table(text: &str) -> Option<Box<Fatal>> {
    let start = &text.as_bytes()[..text.len().min(4096)];
    let is_separator = |byte: &&u8| matches!(byte, b';' | b'\t' | b'|' | b',');
    let widths =
        start.split(|byte| *byte == b'\n').map(|line| line.iter().filter(is_separator).count());
    let has_rows = widths.clone().zip(widths.skip(1)).any(|(a, b)| a >= 2 && b >= 2);
    (has_rows && !start.contains(&b'{') && !text.trim_start().starts_with(['[', '<'])).then(|| {
        let help = "`twinlint import` turns a parts list into payloads";
        Fatal::new(Cause::Syntax, "the input is a table, not JSON", help)
    })
}

/// A text that fails at its very first character is better described as a whole.
#[cold]
pub(super) fn not_json(text: &str, start: usize, fatal: Box<Fatal>) -> Box<Fatal> {
    if let Some(binary) = decode::binary(&text.as_bytes()[start..]) {
        return binary;
    }
    if let Some(table) = table(&text[start..]) {
        return table.at(token(text, start));
    }
    let Some(span) =
        fatal.span.clone().filter(|span| span.start == start && fatal.cause == Cause::Syntax)
    else {
        return fatal;
    };
    let message = match text.as_bytes()[start] {
        b'"' | b'-' | b'0'..=b'9' => return fatal,
        b'<' => "the input is XML or HTML, not JSON".to_owned(),
        _ => format!("the input is not JSON: it starts with {}", quote(&text[span.clone()])),
    };
    Fatal::new(Cause::Syntax, message, "a JSON document starts with {").at(span)
}

impl Parser<'_> {
    #[cold]
    pub(super) fn unexpected(&self, at: usize, expected: &str) -> Box<Fatal> {
        let text = self.document.text;
        let span = token(text, at);
        let found = &text[span.clone()];
        let is_cut_word = ["true", "false", "null"].iter().any(|word| word.starts_with(found));
        if is_cut_word && is_blank(&text[span.end..]) && (found.is_empty() || expected == "a value")
        {
            return self.cut_off();
        }
        let help = match found {
            "NaN" | "Infinity" | "undefined" => {
                "JSON has no such value; give a number, or leave the property out"
            }
            "," => "remove the extra comma",
            "}" | "]" => "look for a missing value, or a bracket that does not match",
            _ if expected == "a value" => "text goes in double quotes",
            _ => "look for a missing comma, colon, quote or bracket just before this place",
        };
        Fatal::new(Cause::Syntax, format!("expected {expected}, found {}", quote(found)), help)
            .at(span)
    }

    #[cold]
    pub(super) fn cut_off(&self) -> Box<Fatal> {
        let inside = match self.document.nodes.get(self.container as usize).map(|node| node.kind) {
            Some(Type::Object) => "an object is closed",
            Some(Type::Array) => "an array is closed",
            _ => "the value is complete",
        };
        let end = self.document.text.trim_end().len();
        let help = "copy or export the whole document again, or add what closes it";
        Fatal::new(Cause::CutOff, format!("the text is cut off: it ends before {inside}"), help)
            .at(end..end)
    }

    #[cold]
    pub(super) fn bad_number(&self, start: usize) -> Box<Fatal> {
        let rest = &self.document.text[start..];
        let is_part = |character: char| {
            character.is_ascii_alphanumeric() || matches!(character, '+' | '-' | '.')
        };
        let Some(length) = rest.find(|character| !is_part(character)) else {
            return if self.document.nodes.is_empty() {
                not_a_number(rest, start)
            } else {
                self.cut_off()
            };
        };
        not_a_number(&rest[..length], start)
    }

    #[cold]
    pub(super) fn check_range(&self, span: Range) -> Parsed {
        let number = &self.document.text[span.clone()];
        if number.parse().is_ok_and(f64::is_finite) {
            return Ok(());
        }
        let message = format!("the number {} is past the limit of a 64-bit float", quote(number));
        Err(Fatal::new(Cause::Limit, message, "receivers would refuse it, or read it as infinity")
            .at(span))
    }
}

fn not_a_number(found: &str, start: usize) -> Box<Fatal> {
    let help = "write a number such as 0.5, without leading zeros; an identifier or a date goes in double quotes";
    Fatal::new(Cause::Syntax, format!("{} is not a JSON number", quote(found)), help)
        .at(start..start + found.len())
}
