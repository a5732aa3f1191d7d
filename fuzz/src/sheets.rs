//! Nothing panics on the way from bytes to payloads, each payload is valid, and a refusal has a reason.
#![no_main]

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use twinlint::Validator;
use twinlint::build::Fresh;
use twinlint_sheets::{ImportOptions, Importer};
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

static VALIDATOR: LazyLock<Validator> =
    LazyLock::new(|| Validator::new(&Default::default()).unwrap());

const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Checksums would keep mutations from the XML, so XML is put into a sound archive here.
fn workbook(xml: &[u8]) -> Option<Vec<u8>> {
    let relation = |kind, target| {
        format!(
            r#"<Relationships><Relationship Id="r" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let (to_book, to_sheet) =
        (relation("officeDocument", "xl/workbook.xml"), relation("worksheet", "worksheets/1.xml"));
    let entries: &[(&str, &[u8])] = match xml {
        _ if xml.starts_with(b"<office:") => &[("mimetype", b"spreadsheet"), ("content.xml", xml)],
        _ if xml.starts_with(b"<worksheet") => &[
            ("[Content_Types].xml", b""),
            ("_rels/.rels", to_book.as_bytes()),
            ("xl/_rels/workbook.xml.rels", to_sheet.as_bytes()),
            ("xl/workbook.xml", br#"<workbook><sheets><sheet name="S" r:id="r"/></sheets></workbook>"#),
            ("xl/styles.xml", br#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00-000"/></numFmts>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></styleSheet>"#),
            ("xl/worksheets/1.xml", xml),
        ],
        _ => return None,
    };
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        archive.start_file(*name, stored).unwrap();
        archive.write_all(content).unwrap();
    }
    Some(archive.finish().unwrap().into_inner())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let manufacturer_id = Some("BPNL000000000065".to_owned());
    let options = ImportOptions { manufacturer_id, preview: Some(3), ..Default::default() };
    let mut importer = Importer::new(options, |_, _| None).unwrap();
    importer.add("parts", include_str!("../../examples/sheets/parts.csv"));
    importer.add("fuzz", workbook(bytes).as_deref().unwrap_or(bytes));
    let import = importer.finish(&Fresh { seed: String::new(), now: String::new() });

    assert!(import.ok || !import.problems.is_empty());
    assert!(import.problems.iter().all(|it| !it.message.contains(char::is_control)), "{import:#?}");
    assert!(import.payloads.iter().all(|it| VALIDATOR.is_valid(it.text.as_str())), "{import:#?}");
});
