//! Strings: the plain ones quickly, then escapes and foreign quotes.

use super::{Parsed, Parser};
use crate::json::scan::content_end;
use crate::json::{Cause, Fatal, SlipKind, Type, string_literal};
use crate::words::quote;

pub(super) fn is_curly_quote(character: char) -> bool {
    matches!(character, '“' | '”' | '„' | '‟' | '‘' | '’' | '‚')
}

impl Parser<'_> {
    #[inline(always)]
    pub(super) fn string(&mut self, start: usize) -> Parsed<usize> {
        let stop = content_end(self.bytes, start + 1);
        if self.byte(stop) != b'"' {
            return self.escaped_string(start);
        }
        self.push(Type::String, start, stop + 1, 0);
        Ok(stop + 1)
    }

    #[cold]
    fn escaped_string(&mut self, start: usize) -> Parsed<usize> {
        let mut content = String::new();
        let mut has_control = false;
        let mut at = start + 1;
        loop {
            let stop = content_end(self.bytes, at);
            content.push_str(&self.document.text[at..stop]);
            at = match self.bytes.get(stop) {
                Some(b'"') => break at = stop + 1,
                Some(b'\\') => self.escape(stop, &mut content)?,
                // A word processor may have curled the closing quote alone.
                Some(b'\n' | b'\r') => return self.misquoted_string(start),
                Some(&control) => {
                    has_control = true;
                    content.push(char::from(control));
                    stop + 1
                }
                None => return Err(self.cut_off()),
            };
        }
        if has_control {
            self.slip(SlipKind::Control, start..at, &string_literal(&content));
        }
        self.push_decoded(start, at, content);
        Ok(at)
    }

    /// A string in curly or single quotes. It ends at the first quote that punctuation follows.
    #[cold]
    pub(super) fn misquoted_string(&mut self, start: usize) -> Parsed<usize> {
        let text = self.document.text;
        let opener = text[start..].chars().next().unwrap_or('"');
        let closes = |character| match opener {
            '\'' | '‘' | '’' | '‚' => matches!(character, '\'' | '‘' | '’'),
            _ => matches!(character, '"' | '“' | '”' | '‟'),
        };
        let mut content = String::new();
        let mut at = start + opener.len_utf8();
        loop {
            let Some(character) = text[at..].chars().next() else { return Err(self.cut_off()) };
            let next = at + character.len_utf8();
            at = match character {
                '\n' | '\r' => return Err(self.unclosed_string(start, at)),
                '\\' if self.byte(next) == b'\'' => next,
                '\\' => self.escape(at, &mut content)?,
                _ if closes(character) && ends_value(&text[next..]) => break at = next,
                _ => {
                    content.push(character);
                    next
                }
            };
        }
        let kind = if opener == '\'' { SlipKind::SingleQuotes } else { SlipKind::CurlyQuotes };
        self.slip(kind, start..at, &string_literal(&content));
        self.push_decoded(start, at, content);
        Ok(at)
    }

    pub(super) fn push_decoded(&mut self, start: usize, end: usize, content: String) {
        self.push(Type::String, start, end, self.document.decoded.len() as u32);
        self.document.decoded.push(content);
        if let Some(node) = self.document.nodes.last_mut() {
            node.decoded = true;
        }
    }

    fn escape(&self, start: usize, content: &mut String) -> Parsed<usize> {
        content.push(match self.bytes.get(start + 1) {
            Some(&same @ (b'"' | b'\\' | b'/')) => char::from(same),
            Some(b'b') => '\u{8}',
            Some(b'f') => '\u{C}',
            Some(b'n') => '\n',
            Some(b'r') => '\r',
            Some(b't') => '\t',
            Some(b'u') => return self.unicode_escape(start, content),
            Some(_) => return Err(self.bad_escape(start)),
            None => return Err(self.cut_off()),
        });
        Ok(start + 2)
    }

    fn unicode_escape(&self, start: usize, content: &mut String) -> Parsed<usize> {
        let first = self.code_unit(start)?;
        let is_pair =
            (0xD800..0xDC00).contains(&first) && self.bytes[start + 6..].starts_with(b"\\u");
        let second = if is_pair { Some(self.code_unit(start + 6)?) } else { None };
        match char::decode_utf16(std::iter::once(first).chain(second)).next() {
            Some(Ok(character)) => {
                content.push(character);
                Ok(start + 6 * character.len_utf16())
            }
            _ if matches!(&self.bytes[start + 6..], [] | [b'\\']) => Err(self.cut_off()),
            _ => {
                let escape = &self.document.text[start..start + 6];
                let message = format!("{escape} is a lone surrogate: half of a character");
                Err(Fatal::new(
                    Cause::Syntax,
                    message,
                    "the text was cut inside a character; restore or remove it",
                )
                .at(start..start + 6))
            }
        }
    }

    fn code_unit(&self, start: usize) -> Parsed<u16> {
        (start + 2..start + 6).try_fold(0, |unit, at| {
            let byte = self.bytes.get(at).ok_or_else(|| self.cut_off())?;
            let digit = char::from(*byte).to_digit(16).ok_or_else(|| self.bad_escape(start))?;
            Ok(unit << 4 | digit as u16)
        })
    }

    fn bad_escape(&self, start: usize) -> Box<Fatal> {
        let escaped: String = self.document.text[start + 1..].chars().take(1).collect();
        let message =
            format!("a backslash before {} starts no escape that JSON has", quote(&escaped));
        Fatal::new(
            Cause::Syntax,
            message,
            r"write a backslash as \\, and a character code as \u with four hex digits",
        )
        .at(start..start + 1 + escaped.len())
    }

    fn unclosed_string(&self, start: usize, line_end: usize) -> Box<Fatal> {
        if super::is_blank(&self.document.text[line_end..]) {
            return self.cut_off();
        }
        let help = r"add the closing quote; a line break inside a string is written \n";
        Fatal::new(Cause::Syntax, "the string is not closed before the end of its line", help)
            .at(start..line_end)
    }
}

fn ends_value(rest: &str) -> bool {
    let rest = rest.trim_start_matches([' ', '\t', '\u{A0}']);
    rest.is_empty() || rest.starts_with([':', ',', '}', ']', '\n', '\r']) || rest.starts_with("//")
}
