use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;

use crate::support::*;

/// What [`untidy`] holds, as plain text.
pub const TIDY: [(&str, &str); 2] = [
    (
        "parts",
        "partInstanceId;manufacturerPartId;nameAtManufacturer;manufacturingDate
        000042;4711;Pump & <Düse>;2025-03-11
        12-0043;4711;Motor  12 V;2025-03-11T08:15:00
        123456789012345;4711;Seal;2025-03-14",
    ),
    (
        "links",
        "parentPartInstanceId;childPartInstanceId;quantity;unit;hasAlternatives;createdOn
        000042;12-0043;1.125000;kg;true;2025-03-12
        000042;123456789012345;0.3;kg;false;2025-03-12",
    ),
];

fn style(code: &str) -> Format {
    Format::new().set_num_format(code)
}

fn date(sheet: &mut Worksheet, row: u32, column: u16, iso: &str) {
    let moment = ExcelDateTime::parse_from_str(iso).unwrap();
    sheet.write_with_format(row, column, &moment, &style("dd.mm.yyyy hh:mm")).unwrap();
}

pub fn untidy() -> Vec<u8> {
    let mut book = Workbook::new();
    let notes = book.add_worksheet().set_name("Notes").unwrap();
    notes.write_row_matrix(0, 0, [["uuid", "may stay empty"], ["date", "of making"]]).unwrap();

    let parts = book.add_worksheet().set_name("Parts").unwrap();
    parts.write(0, 0, "Parts of March").unwrap().write_row(2, 1, HEADER.split(';')).unwrap();
    parts.write_with_format(3, 1, 42, &style("000000")).unwrap();
    parts.write_with_format(5, 1, 120043, &style(r"00\-0000")).unwrap();
    parts.write(6, 1, 123_456_789_012_345_f64).unwrap();
    parts.write(3, 2, 4711).unwrap().write_with_format(5, 2, 4711, &style("#,##0")).unwrap();
    parts.write(6, 2, Formula::new("=C4").set_result("4711")).unwrap();
    parts
        .write(3, 3, "Pump & <Düse>")
        .unwrap()
        .write(5, 3, " Motor  12 V")
        .unwrap()
        .write(6, 3, "Seal")
        .unwrap();
    date(parts, 3, 4, "2025-03-11");
    date(parts, 5, 4, "2025-03-11T08:15:00");
    parts.write(6, 4, "14/03/2025").unwrap();

    let links = book.add_worksheet().set_name("Links").unwrap();
    links.write_row(0, 0, TIDY[1].1.lines().next().unwrap().split(';')).unwrap();
    links.merge_range(1, 0, 2, 0, "000042", &Format::new()).unwrap();
    links.write_column(1, 1, ["12-0043", "123456789012345"]).unwrap();
    links.write_column(1, 2, [1.125, 0.1 + 0.2]).unwrap().write_column(1, 3, ["kg"; 2]).unwrap();
    links.write_column(1, 4, [true, false]).unwrap();
    (1..3).for_each(|row| date(links, row, 5, "2025-03-12"));
    book.save_to_buffer().unwrap()
}

pub fn archive(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        archive.start_file(*name, SimpleFileOptions::default().compression_level(Some(2))).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// An archive with a text replaced in the entry whose name has this ending.
pub fn edited(bytes: &[u8], ending: &str, old: &str, new: &str) -> Vec<u8> {
    let mut source = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut entries = Vec::new();
    for position in 0..source.len() {
        let (mut entry, mut text) = (source.by_index(position).unwrap(), String::new());
        entry.read_to_string(&mut text).unwrap();
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        if name.ends_with(ending) {
            assert!(text.contains(old), "no {old} in {name}");
            text = text.replace(old, new);
        }
        entries.push((name, text));
    }
    archive(
        &entries.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect::<Vec<_>>(),
    )
}

#[test]
fn an_untidy_workbook_gives_the_clean_result() {
    let import = import_all(&[("parts.xlsx", untidy())], serde_json::json!({}));
    assert_eq!(clean(&import), clean(&import_all(&TIDY, serde_json::json!({}))));
    assert_eq!(import.payloads[1].source, "parts.xlsx, Parts!B6");
}

#[test]
fn dates_count_from_the_workbooks_epoch() {
    let book = edited(&untidy(), "workbook.xml", "<workbookPr ", "<workbookPr date1904=\"1\" ");
    assert_eq!(clean(&import(book))[0]["manufacturingInformation"]["date"], "2029-03-12");
}

pub fn destroyed() -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("Parts").unwrap();
    sheet.write_row(0, 0, HEADER.split(';')).unwrap();
    for row in 1..5 {
        sheet.write_row(row, 1, ["P", "Pump", "2025-03-11"]).unwrap();
    }
    sheet.write(1, 0, 123_456_789_012_345_678_f64).unwrap().write(2, 0, 4711.1).unwrap();
    date(sheet, 3, 0, "2025-03-01");
    sheet.write(4, 0, Formula::new("=NA()").set_result("#N/A")).unwrap();
    book.save_to_buffer().unwrap()
}

pub const LOSSES: [(&str, &str); 4] = [
    ("Parts!A2", "more than 15 digits"),
    ("Parts!A3", "number with decimals"),
    ("Parts!A4", "stored as a date"),
    ("Parts!A5", "error of the spreadsheet"),
];

#[test]
fn what_a_workbook_has_destroyed_is_named() {
    assert_problems(&import(destroyed()), &LOSSES);
    let uncalculated = edited(&untidy(), "sheet2.xml", "<f>C4</f><v>4711</v>", "<f>C4</f><v></v>");
    assert_problems(&import(uncalculated), &[("Parts!C7", "no stored result")]);
}
