//! OpenDocument spreadsheets, as a stream. calamine would unfold every repeated cell before a limit
//! could be checked, and does not give the text that holds a number's leading zeros.

use std::io::{BufRead, BufReader, Cursor, Read};

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::mask::is_masked;
use super::unknown_format;
use crate::budget::{Budget, Refusal};
use crate::grid::{Content, Merge, Sheet, SheetBuilder};

pub fn read(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    budget: &mut Budget,
) -> Result<Vec<Sheet>, Refusal> {
    let mut says = |name, word| {
        let mut text = String::new();
        let read = archive.by_name(name).map(|entry| entry.take(1 << 16).read_to_string(&mut text));
        read.is_ok() && text.contains(word)
    };
    if says("META-INF/manifest.xml", "encryption-data") {
        return Err(Refusal::locked());
    }
    if !says("mimetype", "spreadsheet") {
        return Err(unknown_format("an OpenDocument file, but no spreadsheet"));
    }
    let content = archive.by_name("content.xml").map_err(Refusal::damaged)?;
    let mut xml = Xml(Reader::from_reader(BufReader::new(content)));
    xml.0.config_mut().expand_empty_elements = true;
    let (mut sheets, mut buffer) = (Vec::new(), Vec::new());
    loop {
        match xml.next(&mut buffer)? {
            Event::Start(tag) if is(&tag, "table") => {
                Budget::allows_sheets(sheets.len() + 1)?;
                let name = attribute(&tag, "table:name").unwrap_or_default();
                sheets.push(xml.table(SheetBuilder::new(&name, budget))?);
            }
            Event::End(tag) if tag.local_name().as_ref() == "body" => return Ok(sheets),
            _ => {}
        }
    }
}

fn is(tag: &BytesStart, name: &str) -> bool {
    tag.local_name().as_ref() == name
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.try_get_attribute(name).ok()??;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).map_or(1, |text| text.parse().unwrap_or(u32::MAX))
}

enum Value {
    Number(f64, Option<String>),
    Date(String),
    Other(Content, String),
}

impl Value {
    fn of(tag: &BytesStart, shown: String) -> Option<Self> {
        let stored = |name| attribute(tag, name);
        let kind = stored("calcext:value-type").or_else(|| stored("office:value-type"));
        Some(match kind.as_deref() {
            Some("float" | "percentage" | "currency") => {
                let number = stored("office:value").and_then(|text| text.parse().ok());
                let number = number.unwrap_or(f64::NAN);
                Self::Number(number, is_masked(number, &shown).then_some(shown))
            }
            Some("date") => Self::Date(stored("office:date-value").unwrap_or(shown)),
            Some("boolean") => {
                Self::Other(Content::Boolean, stored("office:boolean-value").unwrap_or(shown))
            }
            Some("time") => Self::Other(Content::Time, shown),
            Some("error") => Self::Other(Content::Error, shown),
            _ => {
                let text = stored("office:string-value").unwrap_or(shown);
                Self::Other(Content::Text, Some(text).filter(|text| !text.trim().is_empty())?)
            }
        })
    }

    fn add_to(&self, sheet: &mut SheetBuilder, at: (u32, u32)) -> Result<(), Refusal> {
        match self {
            Self::Number(number, shown) => sheet.add_number(at, *number, shown.as_deref()),
            Self::Date(text) => sheet.add_date(at, text),
            Self::Other(content, text) => sheet.add(at, *content, text),
        }
    }
}

struct Xml<R>(Reader<R>);

impl<R: BufRead> Xml<R> {
    fn next<'b>(&mut self, buffer: &'b mut Vec<u8>) -> Result<Event<'b>, Refusal> {
        buffer.clear();
        match self.0.read_event_into(buffer).map_err(Refusal::damaged)? {
            Event::Eof => Err(Refusal::damaged("its content is cut off")),
            event => Ok(event),
        }
    }

    fn table(&mut self, mut sheet: SheetBuilder) -> Result<Sheet, Refusal> {
        let (mut buffer, mut merges) = (Vec::new(), Vec::new());
        let (mut rows, mut columns) = (0..0u32, 0..0u32);
        loop {
            match self.next(&mut buffer)? {
                Event::Start(tag) if is(&tag, "table-row") => {
                    let repeats = count(&tag, "table:number-rows-repeated");
                    (rows, columns) = (rows.end..rows.end.saturating_add(repeats), 0..0);
                }
                Event::Start(tag) if is(&tag, "table-cell") || is(&tag, "covered-table-cell") => {
                    let repeats = count(&tag, "table:number-columns-repeated");
                    columns = columns.end..columns.end.saturating_add(repeats);
                    let value = Value::of(&tag, self.cell_text()?);
                    let Some(value) = value.filter(|_| is(&tag, "table-cell")) else { continue };
                    sheet.expect(rows.len(), columns.len())?;
                    for row in rows.clone().filter(|_| !columns.is_empty()) {
                        columns.clone().try_for_each(|at| value.add_to(&mut sheet, (row, at)))?;
                    }
                    let below = count(&tag, "table:number-rows-spanned").saturating_sub(1);
                    let (top, bottom) = (rows.start, rows.start.saturating_add(below));
                    merges.extend((below > 0).then_some(Merge {
                        column: columns.start,
                        top,
                        bottom,
                    }));
                }
                Event::End(tag) if tag.local_name().as_ref() == "table" => {
                    return sheet.finish(merges);
                }
                _ => {}
            }
        }
    }

    /// Reads to the end of a cell. Its paragraphs count, but not its notes and drawings.
    fn cell_text(&mut self) -> Result<String, Refusal> {
        const MOST_SPACES: u32 = 1000;
        let (mut text, mut buffer) = (String::new(), Vec::new());
        let (mut depth, mut is_paragraph) = (0, false);
        loop {
            match self.next(&mut buffer)? {
                Event::Start(tag) => {
                    depth += 1;
                    is_paragraph = if depth == 1 { is(&tag, "p") } else { is_paragraph };
                    match tag.local_name().as_ref() {
                        _ if !is_paragraph || text.is_empty() => {}
                        "p" | "line-break" => text.push('\n'),
                        "tab" => text.push('\t'),
                        "s" if text.len() < 1 << 15 => {
                            text.extend((0..count(&tag, "text:c").min(MOST_SPACES)).map(|_| ' '))
                        }
                        _ => {}
                    }
                }
                Event::End(_) if depth == 0 => return Ok(text),
                Event::End(_) => {
                    depth -= 1;
                    is_paragraph &= depth > 0;
                }
                Event::Text(piece) if is_paragraph => text.push_str(&piece.xml10_content()),
                Event::CData(piece) if is_paragraph => text.push_str(&piece.xml10_content()),
                Event::GeneralRef(name) if is_paragraph => {
                    let character = name.resolve_char_ref().map_err(Refusal::damaged)?;
                    match (character, resolve_xml_entity(&name.xml10_content())) {
                        (Some(character), _) => text.push(character),
                        (_, Some(entity)) => text.push_str(entity),
                        _ => return Err(Refusal::damaged("it has an unknown entity")),
                    }
                }
                _ => {}
            }
        }
    }
}
