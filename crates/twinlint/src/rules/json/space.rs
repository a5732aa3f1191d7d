use crate::json::Slip;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/no-break-space",
    level: Level::Error,
    summary: "A no-break space or another invisible character stands between values.",
    why: "Text copied from a web page or a PDF file has them, and they look like ordinary spaces.",
    reference: "RFC 8259 §2",
    example: Example::replace("SerialPart", " \"DEU", "\u{A0}\"DEU"),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, slip: &Slip, found: &str) {
    findings.report_slip(&RULE, slip, describe_space(found), "use ordinary spaces");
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
