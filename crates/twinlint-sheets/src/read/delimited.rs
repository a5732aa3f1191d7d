//! CSV and its relatives.

use csv::{Reader, ReaderBuilder, StringRecord};

use crate::budget::{Budget, Refusal};
use crate::grid::{Content, Sheet, SheetBuilder};

const SEPARATORS: [u8; 4] = [b'|', b',', b';', b'\t'];
const SAMPLE_BYTES: usize = 64 << 10;

pub fn read(
    text: &str,
    is_header: &dyn Fn(&str) -> bool,
    budget: &mut Budget,
) -> Result<Sheet, Refusal> {
    let (separator, text) = stated(text).unwrap_or_else(|| (likeliest(text, is_header), text));
    let mut sheet = SheetBuilder::new("", budget);
    let (mut reader, mut record) = (reader(text.as_bytes(), separator), StringRecord::new());
    let (mut row, mut start) = (0, 0);
    while reader.read_record(&mut record).map_err(Refusal::damaged)? {
        // The reader passes over empty lines, but a spreadsheet program counts them.
        let end = reader.position().byte() as usize;
        let raw = text[start..end].trim_start_matches(['\r', '\n']);
        row += line_breaks(&text[start..end - raw.len()]);
        let line = raw.trim_end_matches(['\r', '\n']);
        start = end - (raw.len() - line.len());
        if swallows_rows(&record, line) {
            return Err(Refusal {
                message: format!("a quotation mark in row {} is never closed", row + 1),
                help: "close it; within a quoted cell, write it twice",
            });
        }
        for (field, column) in record.iter().zip(0..) {
            // Exporters write ="007", so that a spreadsheet program keeps the zeros.
            let literal = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
            let text = literal.filter(|text| !text.contains('"')).unwrap_or(field);
            sheet.add((row, column), Content::Text, text)?;
        }
    }
    sheet.finish([])
}

fn reader(bytes: &[u8], separator: u8) -> Reader<&[u8]> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(bytes)
}

/// Excel's `sep=;` line, which is no row, and the text after it.
fn stated(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_at(text.find(['\r', '\n'])?);
    let (word, after) = first.trim_start_matches('"').split_at_checked(4)?;
    let separator = after.bytes().next().filter(u8::is_ascii)?;
    let rest = rest.strip_prefix("\r\n").unwrap_or(&rest[1..]);
    word.eq_ignore_ascii_case("sep=").then_some((separator, rest))
}

/// The one that shows the most known headers, or else that gives the most cells.
fn likeliest(text: &str, is_header: &dyn Fn(&str) -> bool) -> u8 {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let merit = |separator: &u8| {
        let records = reader(sample, *separator).into_records().flatten().take(50);
        records.fold((0, 0), |(most, cells), record| {
            let known = record.iter().filter(|field| is_header(field)).count();
            (most.max(known), cells + record.len())
        })
    };
    SEPARATORS.into_iter().max_by_key(merit).unwrap_or(b',')
}

fn line_breaks(gap: &str) -> u32 {
    let count = |ending| gap.matches(ending).count();
    count('\n').max(count('\r')) as u32
}

/// A cell may hold line breaks, but then it stands in the file just as a writer would quote it.
fn swallows_rows(record: &StringRecord, line: &str) -> bool {
    let spanning = record.iter().filter(|field| field.contains(['\r', '\n']));
    let is_open = |field: &str| !line.contains(&format!("\"{}\"", field.replace('"', "\"\"")));
    spanning.max_by_key(|field| field.len()).is_some_and(is_open)
}
