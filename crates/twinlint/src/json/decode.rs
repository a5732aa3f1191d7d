//! Bytes to text, in the encodings that editors and spreadsheets save.

mod code_page;

use std::borrow::Cow;

use super::{Cause, Document, Fatal, MAX_INPUT_BYTES, Range};

/// What a caller hands in.
#[derive(Clone, Copy, Debug)]
pub enum Input<'a> {
    Text(&'a str),
    /// UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark.
    Bytes(&'a [u8]),
    /// Bytes in a named encoding, with the text that the host made of them, or why it could not.
    Decoded {
        bytes: &'a [u8],
        text: Result<&'a str, &'a str>,
    },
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
    unit: Unit,
}

/// What the input was made of.
#[derive(Clone, Copy, Debug, Default)]
enum Unit {
    #[default]
    Byte,
    Utf16,
    Utf32,
}

impl<'a> Source<'a> {
    pub fn new(input: Input<'a>) -> Result<Self, Box<Fatal>> {
        match input {
            Input::Text(text) if text.len() <= MAX_INPUT_BYTES => Ok(Self::from_text(text)),
            Input::Bytes(bytes) if bytes.len() <= MAX_INPUT_BYTES => Self::decode(bytes),
            Input::Decoded { text: Ok(text), .. } => Self::new(Input::Text(text)),
            Input::Decoded { text: Err(reason), .. } => Err(Fatal::new(
                Cause::Encoding,
                reason,
                "name the encoding that the text was saved in",
            )),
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

    /// How many bytes of the input the text from `start` on was read from.
    pub(super) fn encoded_length(&self, start: usize) -> usize {
        let rest = &self.text[start..];
        let guessed = self.guessed.iter().map(|&at| at as usize).filter(|&at| at >= start);
        let width = |at: usize| self.text[at..].chars().next().map_or(1, char::len_utf8);
        match self.unit {
            Unit::Byte => rest.len() - guessed.map(|at| width(at) - 1).sum::<usize>(),
            Unit::Utf16 => rest.encode_utf16().count() * 2,
            Unit::Utf32 => rest.chars().count() * 4,
        }
    }

    /// A text that needs no decoding.
    pub fn from_text(text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    fn decode(bytes: &'a [u8]) -> Result<Self, Box<Fatal>> {
        // Without a mark, the zero bytes of the first character give the encoding away (RFC 4627 §3).
        match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] => Self::narrow(rest),
            [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
            [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
            [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
            [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
            [9..=126, 0, 0, 0, 9..=126, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
            [0, 0, 0, 9..=126, 0, 0, 0, 9..=126, ..] => utf32(bytes, u32::from_be_bytes),
            [9..=126, 0, 9..=126, 0, ..] => utf16(bytes, u16::from_le_bytes),
            [0, 9..=126, 0, 9..=126, ..] => utf16(bytes, u16::from_be_bytes),
            _ => Self::narrow(bytes),
        }
    }

    fn narrow(bytes: &'a [u8]) -> Result<Self, Box<Fatal>> {
        if let Some(fatal) = binary(bytes) {
            return Err(fatal);
        }
        if let Ok(text) = std::str::from_utf8(bytes) {
            return Ok(Self::from_text(text));
        }
        if let Some(word) = code_page::foreign_word(bytes) {
            return Err(Fatal::unknown_encoding(&word));
        }
        // Byte by byte, so that UTF-8 records stay right in a file joined from both kinds.
        let mut text = String::with_capacity(bytes.len());
        let mut guessed = Vec::new();
        for chunk in bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            for &byte in chunk.invalid() {
                guessed.push(text.len() as u32);
                text.push(code_page::windows_1252(byte));
            }
        }
        Ok(Self { text: text.into(), guessed, unit: Unit::Byte })
    }
}

/// Tells a file that is not text by its first bytes.
pub(super) fn binary(bytes: &[u8]) -> Option<Box<Fatal>> {
    let is_control = |byte: &&u8| matches!(byte, 0..=8 | 14..=26 | 28..=31);
    let what = match bytes {
        [b'P', b'K', 3, 4, ..] => "a ZIP archive (such as .xlsx or .aasx)",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Office file (such as .xls)",
        [0x1F, 0x8B, ..] => "a gzip archive",
        [b'%', b'P', b'D', b'F', ..] => "a PDF file",
        [b'{' | b'[', b'"' | b'{' | b' ' | b'\r' | b'\n', ..] => return None,
        _ if bytes.iter().take(512).filter(is_control).count() * 32 > bytes.len().min(512) => {
            "binary data"
        }
        _ => return None,
    };
    let help = if what.contains(".xls") {
        "`twinlint import` turns a workbook into payloads; unpack any other archive first"
    } else {
        "unpack or export the JSON first"
    };
    Some(Fatal::new(Cause::Binary, format!("the input is {what}, not JSON text"), help))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Source<'static>, Box<Fatal>> {
    let (pairs, rest) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().map(|pair| unit(*pair))).map(Result::ok);
    collect(characters, rest, Unit::Utf16)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Source<'static>, Box<Fatal>> {
    let (quads, rest) = bytes.as_chunks();
    collect(quads.iter().map(|quad| char::from_u32(unit(*quad))), rest, Unit::Utf32)
}

fn collect(
    characters: impl Iterator<Item = Option<char>>,
    rest: &[u8],
    unit: Unit,
) -> Result<Source<'static>, Box<Fatal>> {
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
        return Ok(Source { unit, ..Source::from_text(text) });
    }
    Err(Fatal::new(
        Cause::CutOff,
        "the text is cut off in the middle of a character",
        "copy or export it again",
    ))
}
