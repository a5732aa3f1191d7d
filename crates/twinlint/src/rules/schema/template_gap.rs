use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "schema/template-gap",
    level: Level::Warning,
    summary: "A model's schema lets a payload have no link.",
    why: "CX-0045 demands at least one, though its own schema and those of the Industry Core do \
          not enforce it.",
    reference: "CX-0045 §2",
    example: Example::None,
    trigger: Trigger::Called,
};
