use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/empty",
    level: Level::Error,
    summary: "The input is empty.",
    why: "An empty file usually means that an export or a download failed.",
    reference: "RFC 8259",
    example: Example::Text(""),
    trigger: Trigger::Called,
};
