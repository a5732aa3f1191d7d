use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/cut-off",
    level: Level::Error,
    summary: "The text ends in the middle of a document.",
    why: "What is missing cannot be known, so nothing else is checked.",
    reference: "RFC 8259",
    example: Example::Text(r#"{"catenaXId": "urn:uuid:6f1c"#),
    trigger: Trigger::Called,
};
