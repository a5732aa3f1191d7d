use crate::support::*;
use crate::workbooks::{archive, edited, untidy};

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:body><table:table table:name=\"Parts\">{rows}</table:table></office:body>"
    );
    archive(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", content.as_bytes()),
    ])
}

#[test]
fn a_claimed_range_costs_nothing() {
    let book = edited(
        &untidy(),
        "sheet2.xml",
        "<dimension ref=\"A1:E7\"/>",
        "<dimension ref=\"A1:XFD1048576\"/>",
    );
    assert_eq!(clean(&import(book)).len(), 4);
    let far = edited(
        &untidy(),
        "sheet2.xml",
        "</sheetData>",
        "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>",
    );
    assert_problems(&import(far), &[("Parts!XFD1048576", "no header")]);
}

#[test]
fn repeated_cells_are_counted_before_they_are_made() {
    let block = |rows, content| {
        ods(&format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\"><table:table-cell table:number-columns-repeated=\"16000\">{content}</table:table-cell></table:table-row>"
        ))
    };
    assert_problems(&import(block(1_000_000, "<text:p>x</text:p>")), &[("", "500000 rows")]);
    assert_problems(&import(block(1000, "<text:p>x</text:p>")), &[("", "8000000 cells")]);
    assert_problems(
        &import(block(400, "<text:p>x</text:p>")),
        &[("", "unpacks to more than 16 MiB")],
    );
    assert_problems(&import(block(1_000_000, "")), &[("", "empty")]);
}

#[test]
fn an_archive_is_held_to_the_sizes_that_it_states() {
    let stating = |size: u32| {
        let mut bytes = ods(&" ".repeat(100_000));
        let entry = bytes.windows(4).rposition(|start| start == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        bytes
    };
    assert_problems(&import(stating(3 << 30)), &[("", "unpacks to more than 16 MiB")]);
    assert_problems(&import(stating(100)), &[("", "damaged")]);
}

#[test]
fn problems_past_the_limit_are_not_kept() {
    let rows: String = (0..5001).map(|row| format!("\n{row};#N/A;#N/A;2025-03-11")).collect();
    let import = import([HEADER, &rows].concat());
    assert_eq!((import.problems.len(), import.truncated, import.ok), (10_000, true, false));
}

#[test]
fn whatever_is_cut_or_garbled_gives_valid_payloads_or_problems() {
    let mut random = fastrand::Rng::with_seed(15);
    let validator = twinlint::Validator::new(&Default::default()).unwrap();
    for _ in 0..400 {
        let files = crate::workbooks::TIDY.map(|(name, text)| {
            let mut bytes = text.as_bytes().to_vec();
            for _ in 0..random.usize(..4) {
                let at = random.usize(..bytes.len());
                bytes[at] = *random.choice(b";;\n\r\",.:-E+#0 \xFF\xC3").unwrap();
            }
            (name, bytes)
        });
        let import = import_all(&files, serde_json::json!({}));
        assert!(import.ok || !import.problems.is_empty());
        assert!(import.payloads.iter().all(|payload| validator.is_valid(payload.text.as_str())));
    }
}
