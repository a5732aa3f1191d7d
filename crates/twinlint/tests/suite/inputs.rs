//! Input as people really have it.

mod envelopes;

use twinlint::json::{MAX_DEPTH, MAX_DOCUMENT_BYTES};

use crate::support::*;

fn part() -> String {
    example_text("SerialPart")
        .replace("Coolant pump", "Kühlmittelpumpe")
        .replace("\"DEU\"", "\"DE\"")
}

#[test]
fn encodings_give_the_clean_files_verdict() {
    let marked = format!("\u{FEFF}{}", part());
    for bytes in [
        marked.clone().into_bytes(),
        part().replace('\n', "\r\n").into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        part().encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.chars().flat_map(|character| u32::from(character).to_be_bytes()).collect(),
    ] {
        assert_eq!(rule_ids(&validator(None).validate(&bytes[..])), ["format/country"]);
    }
    let windows: Vec<u8> = part().chars().map(|character| character as u8).collect();
    assert_eq!(
        rule_ids(&validator(None).validate(&windows[..])),
        ["format/country", "json/encoding"]
    );
}

#[test]
fn a_slip_is_named_and_the_rest_is_still_checked() {
    for (text, rule) in [
        (part().replace("\"PMP-0042\"", "\"PMP-0042\","), "json/trailing-comma"),
        (part().replacen('{', "{ /* part */", 1), "json/comment"),
        (part().replace("\"key\"", "“key”"), "json/curly-quotes"),
        (part().replace("  ", "\u{A0} "), "json/no-break-space"),
        (format!("```json\n{}\n```\n", part()), "json/markdown-fence"),
    ] {
        assert_eq!(rule_ids(&validator(None).validate(&text)), [rule, "format/country"]);
    }
}

#[test]
fn what_cannot_be_read_gets_one_error() {
    let nested = |depth| "[".repeat(depth) + &"]".repeat(depth);
    for (bytes, rule) in [
        (b" \n".to_vec(), "json/empty"),
        (b"PK\x03\x04\x14\0".to_vec(), "json/binary"),
        ((0..=255).collect(), "json/binary"),
        (b"<part/>".to_vec(), "json/syntax"),
        (br#"{"a": "\ud800"}"#.to_vec(), "json/syntax"),
        (nested(MAX_DEPTH).into_bytes(), "model/unknown"),
        (nested(MAX_DEPTH + 1).into_bytes(), "json/limit"),
        (format!("\"{}\"", "x".repeat(MAX_DOCUMENT_BYTES)).into_bytes(), "json/limit"),
    ] {
        assert_eq!(rule_ids(&validator(None).validate(&bytes[..])), [rule]);
    }
}

#[test]
fn a_text_cut_anywhere_is_called_cut_off() {
    let text = example_text("SingleLevelBomAsBuilt");
    for end in 1..text.len() {
        assert_eq!(
            rule_ids(&validator(None).validate(&text[..end])),
            ["json/cut-off"],
            "{}",
            &text[..end]
        );
    }
}

#[test]
fn many_documents_each_get_a_report_with_their_place() {
    let line = example("Batch").to_string();
    let summary = |text: String| -> Vec<_> {
        let reports = validator(None).validate_all(&text).into_iter();
        reports
            .map(|report| {
                report.record.map(|place| (report.valid, place.line, place.path)).unwrap()
            })
            .collect()
    };
    let at = |valid, line, path: &str| (valid, line, path.to_owned());
    assert_eq!(summary(format!("[{line},\n7]")), [at(true, 1, "/0"), at(false, 2, "/1")]);
    assert_eq!(
        summary(format!("{{\"cut\n\n{line}\r\n{line}")),
        [at(false, 1, ""), at(true, 3, ""), at(true, 4, "")]
    );
    assert_eq!(summary(example_text("Batch").repeat(2)).len(), 2);
    assert_eq!(summary(String::new()), [at(false, 1, "")]);
}

const FOREIGN_NAMES: &[&[u8]] = &[
    b"\xCD\xE0\xF1\xEE\xF1",             // Насос in cp1251
    b"\xC2\xE0\xEB M8",                  // Вал M8 in cp1251
    b"\xC1\xED\xF4\xEB\xDF\xE1",         // Αντλία in cp1253
    b"\xC0\xE4\xC8\xB4\xD2\xBA\xB1\xC3", // 冷却液泵 in gbk
    b"\xB1\xC3",                         // 泵 in gbk
    b"\x83|\x83\x93\x83v",               // ポンプ in shift_jis
    b"\x83\x5C\x83P\x83b\x83g",          // ソケット in shift_jis
    b"\x95\x5C",                         // 表 in shift_jis
    b"\xC6\xDF\xC7\xC1",                 // 펌프 in euc_kr
    b"\xB0\xA8\xB9F",                    // 馬達 in big5
    b"\xA4\xF4\xAC\xA6",                 // 水泵 in big5
];

const WESTERN_NAMES: &[&[u8]] = &[
    b"\xC4\xD6\xDC\xE4\xF6\xFC\xDF \xB15\xB0C", // ÄÖÜäöüß ±5°C
    b"Gr\xF6\xDFe \x84\xDCberma\xDF\x93 \x96 5 \xB5m\xB2", // Größe „Übermaß“ – 5 µm²
    b"Pompe \xE0 eau \xAB \xE9t\xE9 \xBB\x85",  // Pompe à eau « été »…
    b"Dire\xE7\xE3o \xBFni\xF1o?",              // Direção ¿niño?
    b"\xDE\xFD\xF0ing j\xE4\xE4hdytin",         // Þýðing jäähdytin
    b"Caf\xE9\x5Cn\xFC\x5C\x22",                // Café\nü\"
];

fn batch_named(name: &[u8]) -> Vec<u8> {
    let text = example_text("Batch");
    let (before, after) = text.split_once("Coolant pump").unwrap();
    [before.as_bytes(), name, after.as_bytes()].concat()
}

#[test]
fn another_code_page_is_not_taken_for_the_western_one() {
    for name in FOREIGN_NAMES {
        let report = validator(None).validate(&batch_named(name)[..]);
        assert_eq!(rule_ids(&report), ["json/unknown-encoding"], "{name:X?}");
        assert!(report.diagnostics[0].message.contains("--encoding"));
    }
}

#[test]
fn western_text_is_read_with_a_warning() {
    for name in WESTERN_NAMES {
        let report = validator(None).validate(&batch_named(name)[..]);
        assert_eq!(rule_ids(&report), ["json/encoding"], "{name:X?}");
    }
}
