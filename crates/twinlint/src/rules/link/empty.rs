use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "link/empty",
    level: Level::Warning,
    summary: "A bill of material has no children, or a usage has neither parents nor customers.",
    why: "The schemas allow it, but CX-0045 wants at least one link. A usage may name customers only.",
    reference: "CX-0045 §2",
    example: Example::set("SingleLevelBomAsBuilt", "/childItems", "[]"),
    trigger: Trigger::On(&[Role::Bom, Role::Usage], check),
};

fn check(cx: &mut Context, part: Value) {
    let is_empty_list = |list: &Value| list.kind() == Type::Array && list.is_empty();
    if let Some(list) = payload::child_list(part).filter(is_empty_list) {
        cx.report(&RULE, list, "the bill of material is empty".to_owned())
            .help("a part without children needs no bill of material");
    } else if part.list("customers").next().is_none()
        && payload::parents(part).next().is_none()
        && let Some(list) =
            payload::parent_list(part).or_else(|| part.get("customers")).filter(is_empty_list)
    {
        cx.report(
            &RULE,
            list,
            "the usage is empty: it names neither a parent nor a customer".to_owned(),
        )
        .help("name at least the customer, or leave the usage out");
    }
}
