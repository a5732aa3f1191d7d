use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/unknown-encoding",
    level: Level::Error,
    summary: "The bytes are in an encoding that has to be named, or not in the one that is named.",
    why: "Cyrillic, Greek, Chinese, Japanese and Korean code pages cannot be told apart for sure, and the wrong \
        one garbles every name. Only input that is given as bytes can have this fault.",
    reference: "RFC 8259 §8.1",
    example: Example::None,
    trigger: Trigger::Called,
};
