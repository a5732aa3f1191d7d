use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/quotes",
    level: Level::Error,
    summary: "A string is in single quotes, or a key has none.",
    why: "JavaScript and Python print objects this way, but JSON needs double quotes.",
    reference: "RFC 8259 §7",
    example: Example::replace("SerialPart", r#""DEU""#, "'DEU'"),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip) {
    findings.report_slip(
        &RULE,
        slip,
        "this string has single quotes".to_owned(),
        "use double quotes",
    );
}

pub fn report_bare_key(findings: &mut Findings, slip: &Slip, found: &str) {
    let message = format!("the key {} has no quotes", quote(found));
    findings.report_slip(&RULE, slip, message, "put keys in double quotes");
}
