//! The text itself. The reader meets these faults, and each rule words its own.

pub mod binary;
pub mod comment;
pub mod control;
pub mod curly_quotes;
pub mod cut_off;
pub mod empty;
pub mod encoding;
pub mod fence;
pub mod limit;
pub mod literal;
pub mod missing_comma;
pub mod quotes;
pub mod repeated_key;
pub mod space;
pub mod syntax;
pub mod trailing_comma;
pub mod unknown_encoding;

use super::{Findings, Rule};
use crate::json::{Cause, Document, Fatal, Slip, SlipKind};

pub static RULES: &[&Rule] = &[
    &syntax::RULE,
    &empty::RULE,
    &cut_off::RULE,
    &binary::RULE,
    &limit::RULE,
    &encoding::RULE,
    &unknown_encoding::RULE,
    &trailing_comma::RULE,
    &missing_comma::RULE,
    &comment::RULE,
    &curly_quotes::RULE,
    &quotes::RULE,
    &space::RULE,
    &fence::RULE,
    &literal::RULE,
    &control::RULE,
    &repeated_key::RULE,
];

pub fn rule_of(cause: Cause) -> &'static Rule {
    match cause {
        Cause::Empty => &empty::RULE,
        Cause::CutOff => &cut_off::RULE,
        Cause::Binary => &binary::RULE,
        Cause::Encoding => &unknown_encoding::RULE,
        Cause::Limit => &limit::RULE,
        Cause::Syntax => &syntax::RULE,
    }
}

pub fn report_fatal(findings: &mut Findings, fatal: Fatal) {
    findings.add(rule_of(fatal.cause), 0, fatal.span, fatal.message).help(fatal.help);
}

pub fn report_slip(findings: &mut Findings, document: &Document, slip: &Slip) {
    let found = &document.text()[slip.span.clone()];
    match slip.kind {
        SlipKind::TrailingComma => trailing_comma::report(findings, slip),
        SlipKind::MissingComma => missing_comma::report(findings, slip),
        SlipKind::Comment => comment::report(findings, slip),
        SlipKind::CurlyQuotes => curly_quotes::report(findings, slip),
        SlipKind::SingleQuotes => quotes::report(findings, slip),
        SlipKind::BareKey => quotes::report_bare_key(findings, slip, found),
        SlipKind::Space => space::report(findings, slip, found),
        SlipKind::Fence => fence::report(findings, slip),
        SlipKind::Literal => literal::report(findings, slip, found),
        SlipKind::Control => control::report(findings, slip),
        SlipKind::RepeatedKey => repeated_key::report(findings, document.value(slip.node)),
    }
}
