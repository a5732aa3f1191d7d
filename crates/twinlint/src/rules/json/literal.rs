use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/literal",
    level: Level::Error,
    summary: "true, false or null is spelled as in another language.",
    why: "Python prints True, False and None.",
    reference: "RFC 8259 §3",
    example: Example::replace("SingleLevelBomAsBuilt", "false", "False"),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip, found: &str) {
    let message = format!("JSON spells {found} as {}", slip.edits[0].text);
    findings.report_slip(&RULE, slip, message, "respell it");
}
