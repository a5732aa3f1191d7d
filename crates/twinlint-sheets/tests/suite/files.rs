use serde_json::json;

use crate::support::*;

fn list(name: &str) -> String {
    format!("{HEADER}\n001;P;{name};2025-03-11\n002;P;{name};2025-03-11\n")
}

fn utf_16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn any_way_to_save_text_gives_the_same() {
    let plain = list("Kühlmittelpumpe groß");
    let quoted: String =
        plain.lines().map(|line| format!("\"{}\"\r\n", line.replace(';', "\",\""))).collect();
    let mut variants: Vec<Vec<u8>> =
        [",", "\t", "|", " ; "].map(|mark| plain.replace(';', mark).into()).into();
    variants.extend([
        quoted.into(),
        plain.replace("001", "=\"001\"").into(),
        format!("\u{FEFF}sep=~\r\n{}", plain.replace(';', "~")).into(),
        format!("Parts, March, draft, 2, 3, 4, 5\n\n;;;\n{}", plain.replace('\n', ";;\n\n")).into(),
        plain.replace('\n', "\r").into(),
        utf_16(&format!("\u{FEFF}{}", plain.replace(';', "\t")), u16::to_le_bytes),
        utf_16(&plain, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(&plain).0.into(),
    ]);
    let expected = clean(&import(&plain));
    for variant in variants {
        assert_eq!(clean(&import(&variant)), expected, "{}", String::from_utf8_lossy(&variant));
    }
}

#[test]
fn other_encodings_are_told_and_noted() {
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1251, "Насос охлаждающей жидкости"),
        (encoding_rs::SHIFT_JIS, "冷却水ポンプ"),
        (encoding_rs::GBK, "冷却液泵总成"),
        (encoding_rs::WINDOWS_1250, "Čerpadlo chladicí směsi"),
    ] {
        let bytes = encoding.encode(&list(name)).0.into_owned();
        let (guessed, named) =
            (import(&bytes), import_all(&[("list", &bytes)], json!({"encoding": encoding.name()})));
        assert_eq!(clean(&named)[0]["partTypeInformation"]["nameAtManufacturer"], name);
        assert_eq!(clean(&guessed), clean(&named));
        assert!(guessed.changes[0].change.reason.ends_with(encoding.name()));
    }
    let stray = [list("Düse").as_bytes(), b"3;P;\x96;2025-03-11"].concat();
    assert_problems(&import(stray), &[("C4", "could not be decoded")]);
    let wrong = import_all(
        &[("list", encoding_rs::WINDOWS_1252.encode(&list("groß")).0)],
        json!({"encoding": "utf-8"}),
    );
    assert_problems(&wrong, &[("C2", "could not be decoded"), ("C3", "could not be decoded")]);
}

#[test]
fn rows_count_as_a_spreadsheet_shows_them() {
    for ending in ["\n", "\r\n"] {
        let sheet =
            format!("\nTitle\n\n{HEADER}\n1;P;\"a;\n\"\"b\"\"\";2025-03-11\n\n\n2;P;;2025-03-11\n");
        assert_problems(&import(sheet.replace('\n', ending)), &[("C8", "is empty")]);
    }
}

#[test]
fn what_is_no_sheet_is_named() {
    for (bytes, words) in [
        (list("\"Pump").as_bytes(), "quotation mark in row 2"),
        (
            format!("{HEADER}\n1;P;\"Pump;2025-03-11\n2;P;Valve;2025-03-11").as_bytes(),
            "quotation mark in row 2",
        ),
        (b"", "empty"),
        (HEADER.as_bytes(), "no row"),
        (b"{\"catenaXId\": 1}", "JSON"),
        (b"<?xml version=\"1.0\"?>", "XML"),
        (b"\x89PNG\0\0\0\0", "neither text nor a workbook"),
        (b"PK\x03\x04 cut off", "damaged"),
    ] {
        let import = import(bytes);
        assert_problems(&import, &[("", words)]);
        assert!(!import.ok);
    }
}
