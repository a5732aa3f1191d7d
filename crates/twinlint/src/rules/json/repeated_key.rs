use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/repeated-key",
    level: Level::Warning,
    summary: "An object has the same key twice.",
    why: "Most parsers keep the last value, some the first, and some refuse the document. twinlint checks the \
        last.",
    reference: "RFC 8259 §4",
    example: Example::replace("SerialPart", r#""country""#, r#""country": "FRA", "country""#),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, key: Value) {
    let message =
        format!("the key {} comes twice in this object", quote(key.as_str().unwrap_or_default()));
    findings.report(&RULE, key, message).help("keep one; most receivers read only the last");
}
