//! Nothing panics, spans stay inside the text, and fixes converge and leave JSON.
#![no_main]

use std::sync::LazyLock;

use twinlint::json::{Document, Input, Source};
use twinlint::{Diagnostic, FixOptions, Fixer, Validator};

static FIXER: LazyLock<Fixer> = LazyLock::new(|| {
    Fixer::new(FixOptions { allow_unsafe: Some(true), ..Default::default() }).unwrap()
});
static VALIDATOR: LazyLock<Validator> =
    LazyLock::new(|| Validator::new(&Default::default()).unwrap());

fn assert_inside(text: &str, diagnostics: &[Diagnostic]) {
    let length = text.encode_utf16().count();
    for diagnostic in diagnostics {
        let edits =
            diagnostic.fix.iter().flat_map(|fix| &fix.edits).map(|edit| (edit.start, edit.end));
        for (start, end) in edits.chain(diagnostic.span.map(|span| (span.start, span.end))) {
            assert!(start <= end && end <= length, "{diagnostic:?}");
        }
        assert!(!diagnostic.message.contains(char::is_control), "{diagnostic:?}");
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = Source::new(Input::Bytes(bytes)) else { return };
    let report = VALIDATOR.validate(bytes);
    assert_eq!(report.valid, VALIDATOR.is_valid(bytes));
    assert_inside(&source.text, &report.diagnostics);

    let fixed = FIXER.fix(bytes);
    assert_inside(&source.text, &fixed.applied);
    assert_inside(&fixed.text, &fixed.report.diagnostics);
    assert!(fixed.report.diagnostics.iter().all(|left| left.fix.is_none()), "{fixed:#?}");
    match source.parse() {
        Ok(_) => assert!(
            Document::parse(&fixed.text).is_ok_and(|document| document.is_json()),
            "{}",
            fixed.text
        ),
        Err(_) => assert_eq!(fixed.text, source.text),
    }
    let all = FIXER.fix_all(bytes);
    assert!(
        all.reports.iter().flat_map(|report| &report.diagnostics).all(|left| left.fix.is_none()),
        "{all:#?}"
    );
});
