use crate::json::repeated_items;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "shape/unique",
    level: Level::Error,
    summary: "A list has the same item twice.",
    why: "These lists are sets. Key order does not count, and 1 equals 1.0.",
    reference: "",
    example: Example::set(
        "SerialPart",
        "/localIdentifiers/2",
        r#"{"value": "PMP-0042", "key": "partInstanceId"}"#,
    ),
    trigger: Trigger::Called,
};

pub fn check(cx: &mut Context, slot: Slot, list: Value) {
    for (item, first) in repeated_items(list) {
        let message = format!("{slot} has this item twice; the first is at index {first}");
        // Two equal links may be two parts, which only a larger quantity can say.
        let is_link = item.get("quantity").is_some();
        let help = if is_link {
            "keep one, and raise its quantity if both are meant"
        } else {
            "keep one of them"
        };
        let removal = Edit::removal(list.document().text(), item.span());
        let assumption = is_link.then_some("the quantity of the first is the whole");
        cx.report(&RULE, list, message).span(item.span()).help(help).fix(
            "remove it",
            assumption,
            vec![removal],
        );
    }
}
