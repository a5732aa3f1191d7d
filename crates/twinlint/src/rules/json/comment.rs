use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/comment",
    level: Level::Error,
    summary: "The text has a comment.",
    why: "JSON has no comments, though some editors accept them.",
    reference: "RFC 8259 §2",
    example: Example::replace("SerialPart", r#""DEU","#, r#""DEU", // Germany"#),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(&RULE, slip, "JSON allows no comments".to_owned(), "remove the comment");
}
