use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/syntax",
    level: Level::Error,
    summary: "The text is not JSON.",
    why: "Reading stops at the first place where the meaning is no longer certain.",
    reference: "RFC 8259",
    example: Example::Text(r#"{"catenaXId" "6f1c2a90"}"#),
    trigger: Trigger::Called,
};
