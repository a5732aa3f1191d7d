use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/markdown-fence",
    level: Level::Error,
    summary: "The document is inside a Markdown code fence.",
    why: "The backticks come along when JSON is copied from a chat or a README.",
    reference: "RFC 8259 §2",
    example: Example::replace("SerialPart", "{", "```json\n{"),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(
        &RULE,
        slip,
        "the document is in a Markdown code fence".to_owned(),
        "remove the fence",
    );
}
