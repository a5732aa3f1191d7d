//! Gets past the mistakes that copying and typing leave, and notes how to mend each.

use super::strings::is_curly_quote;
use super::{Parsed, Parser};
use crate::json::{Edit, Range, Slip, SlipKind, Type, repeats, string_literal};

/// White space that JSON does not allow, and characters without width.
fn is_odd_space(character: char) -> bool {
    !character.is_ascii() && (character.is_whitespace() || is_invisible(character))
}

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

pub(in crate::json) fn is_blank(text: &str) -> bool {
    text.chars().all(|character| character.is_whitespace() || is_invisible(character))
}

fn length_while(text: &str, keep: fn(char) -> bool) -> usize {
    text.find(|character| !keep(character)).unwrap_or(text.len())
}

pub(super) fn word_length(text: &str) -> usize {
    length_while(text, |character| {
        character.is_ascii_alphanumeric() || matches!(character, '_' | '$' | '@')
    })
}

impl Parser<'_> {
    #[cold]
    pub(super) fn slip(&mut self, kind: SlipKind, span: Range, replacement: &str) {
        self.note(kind, span.clone(), Edit::new(span, replacement));
    }

    fn note(&mut self, kind: SlipKind, span: Range, edit: Edit) {
        self.document.is_json = false;
        let slips = &mut self.document.slips;
        if let Some(&(_, first)) = self.habits.iter().find(|(habit, _)| *habit == kind) {
            return slips[first].edits.push(edit);
        }
        if kind.is_habit() {
            self.habits.push((kind, slips.len()));
        }
        slips.push(Slip { kind, span, node: self.container, edits: vec![edit] });
    }

    /// Skips comments, fences and foreign white space, along with the ordinary kind.
    #[cold]
    pub(super) fn odd_space(&mut self, mut at: usize) -> Parsed<usize> {
        loop {
            let rest = &self.document.text[at..];
            let outside = self.document.nodes.first().is_none_or(|root| root.end > root.start);
            at += if rest.starts_with([' ', '\t', '\n', '\r']) {
                1
            } else if rest.starts_with("//") {
                self.comment(at, length_while(rest, |character| !matches!(character, '\n' | '\r')))
            } else if let Some(body) = rest.strip_prefix("/*") {
                self.comment(at, body.find("*/").ok_or_else(|| self.cut_off())? + 4)
            } else if rest.starts_with("```") && outside {
                self.fence(at)
            } else if rest.starts_with(is_odd_space) {
                let run = &rest[..length_while(rest, is_odd_space)];
                let width = run.chars().filter(|&character| !is_invisible(character)).count();
                self.slip(SlipKind::Space, at..at + run.len(), &" ".repeat(width));
                run.len()
            } else {
                return Ok(at);
            };
        }
    }

    /// The edit takes the indentation too, and the whole line if the comment is alone on it.
    fn comment(&mut self, start: usize, length: usize) -> usize {
        let text = self.document.text;
        let before = text[..start].trim_end_matches([' ', '\t']);
        let end = start + length;
        let is_alone = before.is_empty() || before.ends_with('\n');
        let removed = match line_break_length(&text[end..]) {
            0 => start..end,
            line_break if is_alone => before.len()..end + line_break,
            _ => before.len()..end,
        };
        self.note(SlipKind::Comment, start..end, Edit::new(removed, ""));
        length
    }

    fn fence(&mut self, start: usize) -> usize {
        let rest = &self.document.text[start..];
        let ticks = length_while(rest, |character| character == '`');
        let length = ticks + word_length(&rest[ticks..]);
        let removed = start..start + length + line_break_length(&rest[length..]);
        self.note(SlipKind::Fence, start..start + length, Edit::new(removed, ""));
        length
    }

    #[cold]
    pub(super) fn odd_value(&mut self, at: usize) -> Parsed<usize> {
        let rest = &self.document.text[at..];
        if starts_with_odd_quote(rest) {
            return self.misquoted_string(at);
        }
        let end = at + word_length(rest);
        let (kind, link, spelling) = match &self.document.text[at..end] {
            "True" | "TRUE" => (Type::Boolean, 1, "true"),
            "False" | "FALSE" => (Type::Boolean, 0, "false"),
            "None" | "Null" | "NULL" => (Type::Null, 0, "null"),
            _ => return Err(self.unexpected(at, "a value")),
        };
        self.slip(SlipKind::Literal, at..end, spelling);
        self.push(kind, at, end, link);
        Ok(end)
    }

    #[cold]
    pub(super) fn odd_key(&mut self, at: usize) -> Parsed<usize> {
        let rest = &self.document.text[at..];
        if starts_with_odd_quote(rest) {
            return self.misquoted_string(at);
        }
        let (word, after) = rest.split_at(word_length(rest));
        if word.is_empty() || !after.trim_start().starts_with(':') {
            return Err(self.unexpected(at, "a key in double quotes"));
        }
        let end = at + word.len();
        self.slip(SlipKind::BareKey, at..end, &string_literal(word));
        self.push_decoded(at, end, word.to_owned());
        Ok(end)
    }

    /// Only a line break between two entries makes it certain that a comma is all that is missing.
    #[cold]
    pub(super) fn missing_comma(
        &mut self,
        value_end: usize,
        at: usize,
        closer: u8,
    ) -> Parsed<usize> {
        let starts_entry = self.byte(at) == b'"' || (closer == b']' && self.byte(at) == b'{');
        if !starts_entry || !self.bytes[value_end..at].contains(&b'\n') {
            return Err(
                self.unexpected(at, if closer == b']' { "a comma or ]" } else { "a comma or }" })
            );
        }
        self.note(SlipKind::MissingComma, at..at + 1, Edit::new(value_end..value_end, ","));
        Ok(at)
    }

    pub(super) fn mark_repeated_keys(&mut self, object: u32) {
        let keys = self
            .document
            .value(object)
            .written_members()
            .map(|member| (member.name(), member.key.index()));
        let pairs: Vec<_> = repeats(keys, |key| key.0)
            .into_iter()
            .map(|(earlier, later)| (earlier.1, later.1))
            .collect();
        for (earlier, later) in pairs {
            self.document.nodes[earlier as usize].shadowed = true;
            let span = self.document.value(later).span();
            self.document.slips.push(Slip {
                kind: SlipKind::RepeatedKey,
                span,
                node: later,
                edits: Vec::new(),
            });
        }
    }
}

fn starts_with_odd_quote(text: &str) -> bool {
    text.starts_with(|character| character == '\'' || is_curly_quote(character))
}

fn line_break_length(text: &str) -> usize {
    if text.starts_with("\r\n") { 2 } else { usize::from(text.starts_with('\n')) }
}
