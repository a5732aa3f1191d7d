use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/curly-quotes",
    level: Level::Error,
    summary: "A string is in typographic quotes.",
    why: "Word processors, mail programs and PDF files replace straight quotes with curly ones.",
    reference: "RFC 8259 §7",
    example: Example::replace("SerialPart", r#""DEU""#, "“DEU”"),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(
        &RULE,
        slip,
        "this string has curly quotes".to_owned(),
        "use straight double quotes",
    );
}
