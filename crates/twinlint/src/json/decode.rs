//! Bytes to text, in the encodings that editors and spreadsheets save.

use std::borrow::Cow;

use super::{Cause, Document, Fatal, MAX_INPUT_BYTES, Range};
use crate::words::quote;

/// What a caller hands in.
#[derive(Clone, Copy, Debug)]
pub enum Input<'a> {
    Text(&'a str),
    /// UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark.
    Bytes(&'a [u8]),
    /// A value of the host language that has no JSON form, with the reason.
    Unwritable(&'a str),
    /// More than [`MAX_INPUT_BYTES`], which the host did not copy.
    Oversized,
}

impl<'a> From<&'a str> for Input<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl<'a> From<&'a String> for Input<'a> {
    fn from(text: &'a String) -> Self {
        Self::Text(text)
    }
}

impl<'a> From<&'a [u8]> for Input<'a> {
    fn from(bytes: &'a [u8]) -> Self {
        Self::Bytes(bytes)
    }
}

/// The text of an input. All spans refer to it; bytes lose their byte-order mark on the way.
#[derive(Debug, Default)]
pub struct Source<'a> {
    pub text: Cow<'a, str>,
    /// Where a byte was no UTF-8 and was read as Windows-1252, in order.
    guessed: Vec<u32>,
}

impl<'a> Source<'a> {
    pub fn new(input: Input<'a>) -> Result<Self, Box<Fatal>> {
        match input {
            Input::Text(text) if text.len() <= MAX_INPUT_BYTES => Ok(Self::from_text(text)),
            Input::Bytes(bytes) if bytes.len() <= MAX_INPUT_BYTES => Self::decode(bytes),
            Input::Unwritable(reason) => {
                let message = format!(
                    "the value cannot be written as JSON: {}",
                    crate::words::printable(reason)
                );
                Err(Fatal::new(Cause::Syntax, message, "give JSON text, its bytes, or plain data"))
            }
            _ => Err(Fatal::input_too_large()),
        }
    }

    /// Reads the text as exactly one document.
    pub fn parse(&self) -> Result<Document<'_>, Box<Fatal>> {
        Document::parse(&self.text)
    }

    /// The first character within `range` that was read as Windows-1252.
    pub fn first_guess(&self, range: Range) -> Option<Range> {
        let first = self.guessed.partition_point(|&at| (at as usize) < range.start);
        let start = *self.guessed.get(first)? as usize;
        let character = self.text[start..].chars().next()?;
        (start < range.end).then(|| start..start + character.len_utf8())
    }

    /// A text that needs no decoding.
    pub fn from_text(text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), guessed: Vec::new() }
    }

    fn decode(bytes: &'a [u8]) -> Result<Self, Box<Fatal>> {
        // Without a mark, the zero bytes of the first character give the encoding away (RFC 4627 §3).
        let wide = match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] => return Self::narrow(rest),
            [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
            [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
            [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
            [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
            [9..=126, 0, 0, 0, 9..=126, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
            [0, 0, 0, 9..=126, 0, 0, 0, 9..=126, ..] => utf32(bytes, u32::from_be_bytes),
            [9..=126, 0, 9..=126, 0, ..] => utf16(bytes, u16::from_le_bytes),
            [0, 9..=126, 0, 9..=126, ..] => utf16(bytes, u16::from_be_bytes),
            _ => return Self::narrow(bytes),
        };
        wide.map(Self::from_text)
    }

    fn narrow(bytes: &'a [u8]) -> Result<Self, Box<Fatal>> {
        if let Some(fatal) = binary(bytes) {
            return Err(fatal);
        }
        if let Ok(text) = std::str::from_utf8(bytes) {
            return Ok(Self::from_text(text));
        }
        if let Some(fatal) = foreign_code_page(bytes) {
            return Err(fatal);
        }
        // Byte by byte, so that UTF-8 records stay right in a file joined from both kinds.
        let mut text = String::with_capacity(bytes.len());
        let mut guessed = Vec::new();
        for chunk in bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            for &byte in chunk.invalid() {
                guessed.push(text.len() as u32);
                text.push(windows_1252(byte));
            }
        }
        Ok(Self { text: text.into(), guessed })
    }
}

/// Tells a file that is not text by its first bytes.
pub(super) fn binary(bytes: &[u8]) -> Option<Box<Fatal>> {
    let is_control = |byte: &&u8| matches!(byte, 0..=8 | 14..=26 | 28..=31);
    let what = match bytes {
        [b'P', b'K', 3, 4, ..] => "a ZIP archive (such as .xlsx or .aasx)",
        [0x1F, 0x8B, ..] => "a gzip archive",
        [b'%', b'P', b'D', b'F', ..] => "a PDF file",
        [b'{' | b'[', b'"' | b'{' | b' ' | b'\r' | b'\n', ..] => return None,
        _ if bytes.iter().take(512).filter(is_control).count() * 32 > bytes.len().min(512) => {
            "binary data"
        }
        _ => return None,
    };
    Some(Fatal::new(
        Cause::Binary,
        format!("the input is {what}, not JSON text"),
        "unpack or export the JSON first",
    ))
}

/// Western text has a few odd letters among plain ones. A long run with symbols in it is Chinese,
/// Japanese or Korean in a code page of its own, which Windows-1252 would garble.
fn foreign_code_page(bytes: &[u8]) -> Option<Box<Fatal>> {
    let symbols = |run: &[u8]| run.iter().filter(|byte| matches!(byte, 0xA1..=0xBF)).count();
    let is_foreign =
        |run: &[u8]| run.len() >= 6 && symbols(run) >= 2 && std::str::from_utf8(run).is_err();
    let run = bytes.split(u8::is_ascii).find(|run| is_foreign(run))?;
    let start = run.as_ptr().addr() - bytes.as_ptr().addr();
    let before = quote(&String::from_utf8_lossy(&bytes[start.saturating_sub(40)..start]));
    let message =
        format!("the text after {before} is neither UTF-8 nor Windows-1252; it may be GBK or Big5");
    Some(Fatal::new(Cause::Binary, message, "save the file as UTF-8"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Box<Fatal>> {
    let (pairs, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().map(|pair| unit(*pair))).map(Result::ok);
    collect(&mut { characters }, rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Box<Fatal>> {
    let (quads, rest) = bytes.as_chunks();
    collect(&mut quads.iter().map(|quad| char::from_u32(unit(*quad))), rest)
}

fn collect(
    characters: &mut dyn Iterator<Item = Option<char>>,
    rest: &[u8],
) -> Result<String, Box<Fatal>> {
    let mut text = String::new();
    for character in characters {
        let Some(character) = character else {
            let line = text.matches('\n').count() + 1;
            let message = format!(
                "line {line} has a lone surrogate or another code that is no Unicode character"
            );
            return Err(Fatal::new(Cause::Binary, message, "the text is damaged; export it again"));
        };
        text.push(character);
    }
    if rest.is_empty() {
        return Ok(text);
    }
    Err(Fatal::new(
        Cause::CutOff,
        "the text is cut off in the middle of a character",
        "copy or export it again",
    ))
}

/// Windows-1252 is Latin-1 but for these 32 bytes.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    FROM_0X80.chars().nth(usize::from(byte).wrapping_sub(0x80)).unwrap_or(char::from(byte))
}
