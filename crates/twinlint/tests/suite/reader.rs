//! The reader agrees with `serde_json` on what is JSON, and on what it means.

use fastrand::Rng;
use serde_json::Value;
use twinlint::json::{Document, Json, Layout};

use crate::support::mutate::mutate_text;

pub const SYNTAX: &[char] = &[
    '{', '}', '[', ']', ',', ':', '"', '\'', '\\', '/', '*', '`', '“', '\u{A0}', '\t', '\n', ' ',
    '0', '1', '-', '.', 'e', 'u', 'd', '😀',
];

#[test]
fn damaged_texts_are_read_as_serde_json_reads_them() {
    let original = r#"{"a": [0, -1.5e+2, true, null, {}], "b\u00e9": "\ud83d\ude00\n\\", "a1": {"c": false, "c": []}}"#;
    let mut rng = Rng::with_seed(3);
    for _ in 0..30_000 {
        let text = (0..rng.u8(1..4))
            .fold(original.to_owned(), |text, _| mutate_text(&text, SYNTAX, &mut rng));
        let ours = Document::parse(&text).ok().filter(Document::is_json).map(|document| {
            serde_json::from_str::<Value>(&Json::from(document.root()).to_text(Layout::COMPACT))
                .unwrap()
        });
        assert_eq!(ours, serde_json::from_str(&text).ok(), "{text}");
    }
}
