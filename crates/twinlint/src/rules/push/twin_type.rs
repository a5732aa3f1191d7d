use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/twin-type",
    level: Level::Error,
    summary: "A push's digitalTwinType does not fit its items.",
    why: "Receivers file the items by it. Parts with a number and usages as built are PartInstance, \
          and usages as planned are PartType.",
    reference: "CX-0127 §4.1",
    example: Example::set("UniqueIdPush", "/content/digitalTwinType", r#""PartType""#),
    trigger: Trigger::On(&[Role::Push], check),
};

fn check(cx: &mut Context, message: Value) {
    let Some(value) = message.get("content").and_then(|content| content.get("digitalTwinType"))
    else {
        return;
    };
    let (declared, other) = match value.as_str() {
        Some(declared @ "PartInstance") => (declared, "PartType"),
        Some(declared @ "PartType") => (declared, "PartInstance"),
        _ => return,
    };
    let shown = || notification::items(message).filter_map(shown_by);
    let Some((_, sign)) = shown().find(|(kind, _)| *kind == other) else { return };
    let finding =
        cx.report(&RULE, value, format!("the digitalTwinType is {declared}, but an item {sign}"));
    if shown().any(|(kind, _)| kind == declared) {
        finding.help("send single parts and part types in messages of their own");
    } else {
        finding.help(format!("write \"{other}\", or correct the items"));
        finding.replace(value, other, Some("the items are right"));
    }
}

/// The type of twin that an item is about, and what shows that.
fn shown_by(item: Value) -> Option<(&'static str, &'static str)> {
    let parents = || item.list("parentItems");
    if !notification::number_keys(item).is_empty() {
        Some(("PartInstance", "has the number of a single part or a batch"))
    } else if parents().any(|parent| parent.get("isOnlyPotentialParent").is_some()) {
        Some(("PartInstance", "is a usage as built"))
    } else {
        // Without a quantity it is no usage as planned either, which is a mistake already.
        (parents().next().is_some() && parents().all(|parent| parent.get("quantity").is_some()))
            .then_some(("PartType", "has no isOnlyPotentialParent, as a usage as planned"))
    }
}
