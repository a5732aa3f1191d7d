use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/binary",
    level: Level::Error,
    summary: "The input is not text, or is damaged.",
    why: "Archives and spreadsheets must be unpacked or exported first.",
    reference: "RFC 8259 §8.1",
    example: Example::Text("%PDF-1.7"),
    trigger: Trigger::Called,
};
