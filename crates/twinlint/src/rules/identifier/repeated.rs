use crate::json::repeats;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "identifier/repeated",
    level: Level::Warning,
    summary: "Two local identifiers have the same key.",
    why: "A part has one value for each key, and a receiver cannot know which to take.",
    reference: "CX-0127 §2.1.4",
    example: Example::set(
        "SerialPart",
        "/localIdentifiers/2",
        r#"{"key": "partInstanceId", "value": "PMP-0043"}"#,
    ),
    trigger: Trigger::On(&[Role::Instance], check),
};

fn check(cx: &mut Context, part: Value) {
    // 4.0.0 has this one key for all custom identifiers.
    let ids = payload::local_ids(part).filter(|id| id.key != "customKey");
    for (first, again) in repeats(ids, |id| id.key) {
        let [one, other] = [first, again].map(|id| id.value().map(describe).unwrap_or_default());
        // Equal entries break `shape/unique`.
        if first.value().and_then(Value::as_str) != again.value().and_then(Value::as_str) {
            let message =
                format!("the key {} comes twice: with {one} and with {other}", quote(again.key));
            cx.report(&RULE, again.entry, message).help("keep the one that is right");
        }
    }
}
