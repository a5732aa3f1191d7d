//! What calamine does not tell of an `.xls` file: its number formats, and how much text its cells
//! unfold to. Record numbers and layouts are those of [MS-XLS] §2.4.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use super::excel::Masked;
use super::mask::Mask;
use super::unknown_format;
use crate::budget::{Budget, Refusal};

const FORMULA: u16 = 0x006;
const END: u16 = 0x00A;
const PASSWORD: u16 = 0x02F;
const CONTINUE: u16 = 0x03C;
const SHEET: u16 = 0x085;
const NUMBERS: u16 = 0x0BD;
const STYLE: u16 = 0x0E0;
const SHARED_TEXTS: u16 = 0x0FC;
const SHARED_TEXT_CELL: u16 = 0x0FD;
const NUMBER: u16 = 0x203;
const SHORT_NUMBER: u16 = 0x27E;
const FORMAT: u16 = 0x41E;
const BEGIN: u16 = 0x809;

pub struct Survey {
    /// For each style.
    pub masks: Vec<Option<Mask>>,
    pub sheets: Vec<Masked>,
}

pub fn survey(bytes: &[u8], budget: &Budget) -> Result<Survey, Refusal> {
    let stream = workbook_stream(bytes)?;
    let (mut codes, mut styles, mut starts) = (HashMap::new(), Vec::new(), Vec::new());
    let mut lengths = Vec::new();
    let mut globals = records(&stream).peekable();
    while let Some((kind, data)) = globals.next() {
        match kind {
            PASSWORD => return Err(Refusal::locked()),
            FORMAT => codes.extend(short(data, 0).zip(format_code(data))),
            STYLE => styles.push(short(data, 2)),
            SHEET => starts.extend(long(data, 0)),
            SHARED_TEXTS => {
                let more = std::iter::from_fn(|| globals.next_if(|(kind, _)| *kind == CONTINUE));
                let data = data.get(8..).unwrap_or_default();
                let mut texts = SharedTexts { data, more: more.map(|(_, data)| data) };
                lengths = std::iter::from_fn(|| texts.next_length()).collect();
            }
            _ => {}
        }
    }
    Budget::allows_sheets(starts.len())?;
    let masks: Vec<_> = styles.iter().map(|format| Mask::parse(codes.get(&(*format)?)?)).collect();
    let (mut sheets, mut unfolded) = (Vec::new(), 0);
    for start in starts {
        let mut masked = Masked::default();
        for (kind, data) in records(stream.get(start..).unwrap_or_default()) {
            let text = long(data, 6).filter(|_| kind == SHARED_TEXT_CELL);
            unfolded += (data.len() + text.and_then(|at| lengths.get(at)).unwrap_or(&0)) as u64;
            let cells = number_cells(kind, data);
            masked.0.extend(cells.filter(|(_, at)| masks.get(*at).is_some_and(Option::is_some)));
        }
        budget.allows(unfolded)?;
        masked.0.sort_unstable();
        sheets.push(masked);
    }
    Ok(Survey { masks, sheets })
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Refusal> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(Refusal::damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Refusal::locked());
    }
    let stream = file.open_stream("Workbook").or_else(|_| file.open_stream("Book"));
    let stream = stream.map_err(|_| unknown_format("an Office document, but no workbook"))?;
    if stream.len() > bytes.len() as u64 {
        return Err(Refusal::damaged("it claims to be larger than it is"));
    }
    let mut content = Vec::new();
    stream.take(bytes.len() as u64).read_to_end(&mut content).map_err(Refusal::damaged)?;
    Ok(content)
}

fn short(data: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*data.get(at..)?.first_chunk()?))
}

fn long(data: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*data.get(at..)?.first_chunk()?) as usize)
}

/// Up to the end of the part that starts here. A sheet's charts are parts within it.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        let (kind, length) = (short(rest, 0)?, short(rest, 2)?);
        let (data, after) = rest[4..].split_at_checked(length.into())?;
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        rest = if kind == END && depth <= 0 { &[] } else { after };
        Some((kind, data))
    })
}

fn format_code(data: &[u8]) -> Option<String> {
    let (is_wide, text) = (data.get(4)? & 1 == 1, &data[5..]);
    if !is_wide {
        return Some(text.iter().copied().map(char::from).collect());
    }
    let units: Vec<_> = text.chunks_exact(2).filter_map(|unit| short(unit, 0)).collect();
    String::from_utf16(&units).ok()
}

/// The place and the style of each number in a record.
fn number_cells(kind: u16, data: &[u8]) -> impl Iterator<Item = ((u32, u32), usize)> {
    let count = match kind {
        NUMBER | SHORT_NUMBER | FORMULA => 1,
        NUMBERS => data.len().saturating_sub(6) / 6,
        _ => 0,
    };
    (0..count).filter_map(move |nth| {
        let place = (short(data, 0)?.into(), u32::from(short(data, 2)?) + nth as u32);
        Some((place, short(data, 4 + 6 * nth)?.into()))
    })
}

/// The table of texts, which runs on through any number of records.
struct SharedTexts<'a, More> {
    data: &'a [u8],
    more: More,
}

impl<'a, More: Iterator<Item = &'a [u8]>> SharedTexts<'a, More> {
    fn skip(&mut self, mut count: usize) -> Option<()> {
        while count > self.data.len() {
            count -= self.data.len();
            self.data = self.more.next()?;
        }
        self.data = &self.data[count..];
        Some(())
    }

    fn number(&mut self, bytes: usize) -> Option<usize> {
        (0..bytes).try_fold(0, |number, nth| {
            while self.data.is_empty() {
                self.data = self.more.next()?;
            }
            Some(number | usize::from(*self.data.split_off_first()?) << (8 * nth))
        })
    }

    fn next_length(&mut self) -> Option<usize> {
        let (length, flags) = (self.number(2)?, self.number(1)?);
        let runs = self.number(if flags & 8 == 0 { 0 } else { 2 })?;
        let phonetic = self.number(if flags & 4 == 0 { 0 } else { 4 })?;
        // Each record says anew whether its characters take one byte or two.
        let (mut left, mut width) = (length, 1 + (flags & 1));
        while left * width > self.data.len() {
            left -= self.data.len() / width;
            self.data = self.more.next()?;
            width = 1 + (self.number(1)? & 1);
        }
        self.skip(phonetic.saturating_add(left * width + 4 * runs))?;
        Some(length)
    }
}
