use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "schema/keyword",
    level: Level::Error,
    summary: "A value breaks a pattern, a range, a length or another keyword of a schema that you \
          supplied.",
    why: "Types, required properties, enums and repeats in such a schema are reported under their \
          shape/ rules.",
    reference: "",
    example: Example::None,
    trigger: Trigger::Called,
};
