//! The reader agrees with `serde_json` on what is JSON and on what it means.
#![no_main]

use serde_json::Value;
use twinlint::json::{Cause, Document, Input, Json, Layout, Sequence, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = Source::new(Input::Bytes(bytes)) else { return };
    let text = &*source.text;
    let theirs = serde_json::from_str::<Value>(text.strip_prefix('\u{FEFF}').unwrap_or(text));
    // We read one level deeper, and may round the other way at the largest float.
    let is_at_a_limit = |error: &serde_json::Error| {
        ["recursion limit", "out of range"].iter().any(|limit| error.to_string().contains(limit))
    };
    match (Document::parse(text), theirs) {
        (Ok(ours), Ok(theirs)) => {
            assert!(ours.is_json());
            let written = Json::from(ours.root()).to_text(Layout::PRETTY);
            assert_eq!(serde_json::from_str::<Value>(&written).unwrap(), theirs);
        }
        (Ok(ours), Err(error)) => assert!(!ours.is_json() || is_at_a_limit(&error), "{error}"),
        (Err(fatal), theirs) => {
            assert!(theirs.is_err() || fatal.cause == Cause::Limit, "{}", fatal.message);
            assert!(fatal.span.is_none_or(|span| text.get(span).is_some()));
        }
    }
    for (region, document) in Sequence::new(text, None) {
        assert!(text.get(region).is_some());
        for slip in document.iter().flat_map(Document::slips) {
            assert!(text.get(slip.span.clone()).is_some());
        }
    }
});
