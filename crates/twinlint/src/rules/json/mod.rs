//! Words for what the reader found.

mod catalogue;

pub use catalogue::*;

use super::prelude::*;
use crate::json::{Cause, Document, Fatal, Range, Slip, SlipKind};

pub fn rule_of(cause: Cause) -> &'static Rule {
    match cause {
        Cause::Empty => &EMPTY,
        Cause::CutOff => &CUT_OFF,
        Cause::Binary => &BINARY,
        Cause::Limit => &LIMIT,
        Cause::Syntax => &SYNTAX,
    }
}

pub fn report_fatal(findings: &mut Findings, fatal: Fatal) {
    findings.add(rule_of(fatal.cause), 0, fatal.span, fatal.message).help(fatal.help);
}

pub fn report_encoding(findings: &mut Findings, text: &str, guess: Range) {
    let message = format!(
        "the file is not UTF-8; read as Windows-1252, this is {}",
        quote(&text[guess.clone()])
    );
    findings
        .add(&ENCODING, 0, Some(guess), message)
        .help("check that the letter is right, and save the file as UTF-8");
}

pub fn report_slip(findings: &mut Findings, document: &Document, slip: &Slip) {
    let found = &document.text()[slip.span.clone()];
    let (rule, mut message, remedy) = match slip.kind {
        SlipKind::TrailingComma => {
            (&TRAILING_COMMA, "JSON allows no trailing comma".to_owned(), "remove the comma")
        }
        SlipKind::MissingComma => {
            (&MISSING_COMMA, "a comma is missing before this".to_owned(), "add the comma")
        }
        SlipKind::Comment => (&COMMENT, "JSON allows no comments".to_owned(), "remove the comment"),
        SlipKind::CurlyQuotes => {
            (&CURLY_QUOTES, "this string has curly quotes".to_owned(), "use straight double quotes")
        }
        SlipKind::SingleQuotes => {
            (&QUOTES, "this string has single quotes".to_owned(), "use double quotes")
        }
        SlipKind::BareKey => (
            &QUOTES,
            format!("the key {} has no quotes", quote(found)),
            "put keys in double quotes",
        ),
        SlipKind::Space => (&SPACE, describe_space(found), "use ordinary spaces"),
        SlipKind::Fence => {
            (&FENCE, "the document is in a Markdown code fence".to_owned(), "remove the fence")
        }
        SlipKind::Literal => {
            (&LITERAL, format!("JSON spells {found} as {}", slip.edits[0].text), "respell it")
        }
        SlipKind::Control => {
            (&CONTROL, "this string has a raw control character".to_owned(), "escape it")
        }
        SlipKind::RepeatedKey => {
            let key = document.value(slip.node);
            let message = format!(
                "the key {} comes twice in this object",
                quote(key.as_str().unwrap_or_default())
            );
            findings
                .report(&REPEATED_KEY, key, message)
                .help("keep one; most receivers read only the last");
            return;
        }
    };
    if slip.edits.len() > 1 && slip.kind != SlipKind::Fence {
        message = format!("{message} (and {} more like it)", slip.edits.len() - 1);
    }
    findings.add(rule, slip.node, Some(slip.span.clone()), message).help(remedy).fix(
        remedy,
        None,
        slip.edits.clone(),
    );
}

fn describe_space(found: &str) -> String {
    match found.chars().next().unwrap_or_default() {
        '\u{A0}' | '\u{202F}' => "this is a no-break space, which JSON does not allow".to_owned(),
        other => format!(
            "this is the invisible character U+{:04X}, which JSON does not allow",
            u32::from(other)
        ),
    }
}
