use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "shape/empty",
    level: Level::Error,
    summary: "A list that must have an item is empty.",
    why: "A data chain needs at least one child or parent, and registries refuse some empty lists.",
    reference: "",
    example: Example::set("DataChain", "/childItems", "[]"),
    trigger: Trigger::Called,
};

#[cold]
pub fn report(cx: &mut Context, slot: Slot, list: Value) {
    let help = format!("{} wants at least one item here", cx.model);
    cx.report(&RULE, list, format!("{slot} is empty")).help(help);
}
