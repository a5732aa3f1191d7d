use crate::model::families::{SHELL_DESCRIPTOR, SUBMODEL_DESCRIPTOR};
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
    let is_descriptor = [&SHELL_DESCRIPTOR, &SUBMODEL_DESCRIPTOR].contains(&cx.model.family);
    let finding = cx.report(&RULE, list, format!("{slot} is empty")).help(help);
    if let (Slot::Member(Field { required: false, .. }, member), true) = (slot, is_descriptor) {
        let removal = Edit::removal(list.document().text(), member.span());
        finding.help("leave an optional list out when it has no items").fix(
            "remove it",
            None,
            vec![removal],
        );
    }
}
