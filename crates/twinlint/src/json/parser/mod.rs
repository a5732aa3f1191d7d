//! The reader. Clean JSON stays in this file; all that is rare is out of line.
//!
//! A call is dear in wasm, and the compiler does not inline the steps that are marked here.

mod errors;
mod recovery;
mod strings;

use super::document::Node;
use super::scan::space_end;
use super::{Document, Fatal, MAX_DEPTH, MAX_DOCUMENT_BYTES, SlipKind, Type};

pub(super) use recovery::is_blank;

type Parsed<T = ()> = Result<T, Box<Fatal>>;

impl<'t> Document<'t> {
    /// Reads a text that holds exactly one document.
    pub fn parse(text: &'t str) -> Parsed<Self> {
        Self::parse_rest(text, 0)
    }

    /// Reads the one document between `start` and the end of the text.
    pub(super) fn parse_rest(text: &'t str, start: usize) -> Parsed<Self> {
        if text.len() - start > MAX_DOCUMENT_BYTES {
            return Err(Fatal::too_large());
        }
        let (document, end) = Self::parse_next(text, start, (text.len() - start) / 12)?;
        if end < text.len() { Err(errors::trailing_text(text, end)) } else { Ok(document) }
    }

    /// Reads a list of any length, whose items are known to be within the limit.
    pub(super) fn parse_long(text: &'t str) -> Parsed<Self> {
        let (document, end) = Self::parse_within(text, 0, 0, text.len())?;
        if end < text.len() { Err(errors::trailing_text(text, end)) } else { Ok(document) }
    }

    /// Reads the document at `start`, and tells where the next one may begin.
    pub(super) fn parse_next(
        text: &'t str,
        start: usize,
        expected_nodes: usize,
    ) -> Parsed<(Self, usize)> {
        Self::parse_within(text, start, expected_nodes, MAX_DOCUMENT_BYTES)
    }

    fn parse_within(
        text: &'t str,
        start: usize,
        expected_nodes: usize,
        most_bytes: usize,
    ) -> Parsed<(Self, usize)> {
        // One byte past the limit shows that it is passed, without reading on.
        let mut limit = text.len().min(start + most_bytes + 1);
        while !text.is_char_boundary(limit) {
            limit += 1;
        }
        let nodes = Vec::with_capacity(expected_nodes + 8);
        let document = Document {
            text: &text[..limit],
            nodes,
            decoded: Vec::new(),
            slips: Vec::new(),
            is_json: true,
        };
        let mut parser =
            Parser { bytes: document.text.as_bytes(), document, container: 0, habits: Vec::new() };
        let result = parser.root(start);
        let ran_out = match &result {
            Ok(end) => *end == limit,
            Err(fatal) => matches!(fatal.cause, super::Cause::CutOff | super::Cause::Empty),
        };
        if ran_out && limit - start > most_bytes {
            return Err(Fatal::too_large());
        }
        parser.document.slips.sort_by_cached_key(|slip| slip.span.start);
        result.map(|end| (parser.document, end))
    }
}

/// Each step takes the offset to read at, and returns the offset after what it read.
struct Parser<'t> {
    bytes: &'t [u8],
    document: Document<'t>,
    /// The innermost open object or array.
    container: u32,
    /// Where in the document's slips each habit stands.
    habits: Vec<(SlipKind, usize)>,
}

impl Parser<'_> {
    fn root(&mut self, start: usize) -> Parsed<usize> {
        let has_mark = start == 0 && self.bytes.starts_with("\u{FEFF}".as_bytes());
        let at = self.space(if has_mark { 3 } else { start })?;
        if at == self.bytes.len() {
            return Err(Fatal::empty());
        }
        let end =
            self.value(at, 0).map_err(|fatal| errors::not_json(self.document.text, at, fatal))?;
        self.space(end)
    }

    /// The byte at an offset, or zero past the end.
    fn byte(&self, at: usize) -> u8 {
        self.bytes.get(at).copied().unwrap_or(0)
    }

    fn push(&mut self, kind: Type, start: usize, end: usize, link: u32) {
        let (start, end) = (start as u32, end as u32);
        self.document.nodes.push(Node { start, end, link, kind, decoded: false, shadowed: false });
    }

    #[inline(always)]
    fn space(&mut self, at: usize) -> Parsed<usize> {
        match self.byte(at) {
            b'"' | b',' | b'{' | b'}' => Ok(at),
            _ => self.any_space(at),
        }
    }

    fn any_space(&mut self, at: usize) -> Parsed<usize> {
        let at = if self.byte(at) <= b' ' { space_end(self.bytes, at) } else { at };
        match self.byte(at) {
            b'/' | b'`' | 0x80.. => self.odd_space(at),
            _ => Ok(at),
        }
    }

    #[inline(always)]
    fn value(&mut self, at: usize, depth: usize) -> Parsed<usize> {
        match self.byte(at) {
            b'"' => self.string(at),
            b'{' => self.object(at, depth),
            b'[' => self.array(at, depth),
            _ => self.scalar(at),
        }
    }

    fn scalar(&mut self, at: usize) -> Parsed<usize> {
        let (kind, length, link) = match &self.bytes[at..] {
            [b'-' | b'0'..=b'9', ..] => return self.number(at),
            [b't', b'r', b'u', b'e', ..] => (Type::Boolean, 4, 1),
            [b'f', b'a', b'l', b's', b'e', ..] => (Type::Boolean, 5, 0),
            [b'n', b'u', b'l', b'l', ..] => (Type::Null, 4, 0),
            _ => return self.odd_value(at),
        };
        self.push(kind, at, at + length, link);
        Ok(at + length)
    }

    fn number(&mut self, start: usize) -> Parsed<usize> {
        let digits = |from: usize| {
            let count = self.bytes[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
            if count == 0 { Err(self.bad_number(start)) } else { Ok(from + count) }
        };
        let first = start + usize::from(self.byte(start) == b'-');
        let mut end = digits(first)?;
        if self.byte(first) == b'0' && end > first + 1 {
            return Err(self.bad_number(start));
        }
        if self.byte(end) == b'.' {
            end = digits(end + 1)?;
        }
        let has_exponent = matches!(self.byte(end), b'e' | b'E');
        if has_exponent {
            end = digits(end + 1 + usize::from(matches!(self.byte(end + 1), b'+' | b'-')))?;
        }
        if has_exponent || end - start > f64::MAX_10_EXP as usize {
            self.check_range(start..end)?;
        }
        self.push(Type::Number, start, end, 0);
        Ok(end)
    }

    fn object(&mut self, start: usize, depth: usize) -> Parsed<usize> {
        let outer = self.open(Type::Object, start, depth)?;
        let mut at = self.space(start + 1)?;
        // One bit for each key; only a bit that is hit twice calls for a real comparison.
        let (mut seen, mut suspect) = (0_u64, false);
        while self.byte(at) != b'}' {
            let decoded = self.document.decoded.len();
            let end = if self.byte(at) == b'"' { self.string(at)? } else { self.odd_key(at)? };
            let bit = 1 << (((end - at) * 5 + usize::from(self.byte(end.wrapping_sub(2)))) % 64);
            suspect |= seen & bit != 0 || decoded != self.document.decoded.len();
            seen |= bit;
            at = if self.byte(end) == b':' { end } else { self.space(end)? };
            if self.byte(at) != b':' {
                return Err(self.unexpected(at, "a colon after the key"));
            }
            at = self.space(at + 1)?;
            at = self.value(at, depth + 1)?;
            at = self.separator(at, b'}')?;
        }
        let object = self.close(at, outer);
        if suspect {
            self.mark_repeated_keys(object);
        }
        Ok(at + 1)
    }

    fn array(&mut self, start: usize, depth: usize) -> Parsed<usize> {
        let outer = self.open(Type::Array, start, depth)?;
        let mut at = self.space(start + 1)?;
        while self.byte(at) != b']' {
            at = self.value(at, depth + 1)?;
            at = self.separator(at, b']')?;
        }
        self.close(at, outer);
        Ok(at + 1)
    }

    /// From the end of a value to the next one, or to the closing bracket.
    #[inline(always)]
    fn separator(&mut self, value_end: usize, closer: u8) -> Parsed<usize> {
        let at = self.space(value_end)?;
        if self.byte(at) == b',' {
            let next = self.space(at + 1)?;
            if self.byte(next) == closer {
                self.slip(SlipKind::TrailingComma, at..at + 1, "");
            }
            Ok(next)
        } else if self.byte(at) == closer {
            Ok(at)
        } else {
            self.missing_comma(value_end, at, closer)
        }
    }

    #[inline(always)]
    fn open(&mut self, kind: Type, start: usize, depth: usize) -> Parsed<u32> {
        if depth == MAX_DEPTH {
            return Err(Fatal::too_deep().at(start..start + 1));
        }
        let index = self.document.nodes.len() as u32;
        self.push(kind, start, start, 0);
        Ok(std::mem::replace(&mut self.container, index))
    }

    fn close(&mut self, closer: usize, outer: u32) -> u32 {
        let index = std::mem::replace(&mut self.container, outer);
        let after = self.document.nodes.len() as u32;
        let node = &mut self.document.nodes[index as usize];
        (node.end, node.link) = (closer as u32 + 1, after);
        index
    }
}
