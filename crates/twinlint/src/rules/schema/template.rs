use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "schema/template",
    level: Level::Error,
    summary: "A model's schema does not follow the data chain template.",
    why: "The aspect needs a catenaXId and childItems or parentItems, and each item a catenaXId \
          and a BPNL as businessPartner. checkTemplate makes this check.",
    reference: "CX-0045 §2",
    example: Example::None,
    trigger: Trigger::Called,
};
