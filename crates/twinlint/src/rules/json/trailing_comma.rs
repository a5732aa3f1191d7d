use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/trailing-comma",
    level: Level::Error,
    summary: "A comma comes before a closing bracket.",
    why: "JSON has commas only between entries. Some of the standards' own examples have this slip.",
    reference: "RFC 8259 §4",
    example: Example::replace("SerialPart", r#""PMP-0042""#, r#""PMP-0042","#),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(
        &RULE,
        slip,
        "JSON allows no trailing comma".to_owned(),
        "remove the comma",
    );
}
