use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/control-character",
    level: Level::Error,
    summary: "A string has a raw tab or another control character.",
    why: "Inside a string these must be escaped.",
    reference: "RFC 8259 §7",
    example: Example::replace("SerialPart", "Coolant pump", "Coolant\tpump"),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(
        &RULE,
        slip,
        "this string has a raw control character".to_owned(),
        "escape it",
    );
}
