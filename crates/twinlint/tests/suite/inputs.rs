//! Input as people really have it.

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

#[test]
fn a_chinese_code_page_is_not_taken_for_a_western_one() {
    let named = |name: &[u8]| {
        let text = example_text("Batch");
        let (before, after) = text.split_once("Coolant pump").unwrap();
        rule_ids(
            &validator(None).validate(&[before.as_bytes(), name, after.as_bytes()].concat()[..]),
        )
    };
    assert_eq!(named(b"\xC0\xE4\xC8\xB4\xD2\xBA\xB1\xC3"), ["json/binary"]);
    assert_eq!(named(b"\xC4\xD6\xDC\xE4\xF6\xFC\xDF \xB15\xB0C"), ["json/encoding"]);
}
