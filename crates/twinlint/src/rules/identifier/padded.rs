use crate::rules::prelude::*;
use crate::words::trim;

pub static RULE: Rule = Rule {
    id: "identifier/padded",
    level: Level::Warning,
    summary: "An identifier starts or ends with white space.",
    why: "Lookups compare identifiers exactly. Padding usually comes from a column of fixed width.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("SerialPart", "/localIdentifiers/1/value", r#""PMP-0042  ""#),
    trigger: Trigger::On(&[Role::Identifier], check),
};

fn check(cx: &mut Context, identifier: Value) {
    let text = identifier.as_str().unwrap_or_default();
    let trimmed = trim(text);
    if trimmed.len() < text.len() && !trimmed.is_empty() {
        cx.report(
            &RULE,
            identifier,
            format!("the identifier {} is padded with white space", quote(text)),
        )
        .help("remove the padding, here and in the twin")
        .replace(identifier, trimmed, Some("the twin does not have the padding too"));
    }
}
