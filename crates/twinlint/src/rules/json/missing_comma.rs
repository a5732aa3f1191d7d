use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/missing-comma",
    level: Level::Error,
    summary: "Two entries on different lines have no comma between them.",
    why: "This is what adding a line by hand often leaves.",
    reference: "RFC 8259 §4",
    example: Example::replace("SerialPart", r#""DEU","#, r#""DEU""#),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(&RULE, slip, "a comma is missing before this".to_owned(), "add the comma");
}
