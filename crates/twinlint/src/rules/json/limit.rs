use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/limit",
    level: Level::Error,
    summary: "The document is too large or too deep, or a number is out of range.",
    why: "The limits keep time and memory bounded for any input.",
    reference: "RFC 8259 §9",
    example: Example::Text(r#"{"value": 1e999}"#),
    trigger: Trigger::Called,
};
