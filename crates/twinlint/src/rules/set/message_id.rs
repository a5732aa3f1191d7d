use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/message-id",
    level: Level::Error,
    summary: "Two messages have the same messageId.",
    why: "A receiver takes the second for a repeat of the first, and drops it.",
    reference: "Unique ID Push API 2.0.0",
    example: Example::Set(&[PUSH, PUSH.replacing(&[(CUSTOMER, STRANGER)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let (set, mut firsts) = (cx.set, HashMap::new());
    for Stated { text, place } in set.pushes.iter().map(|push| push.message_id) {
        let Some(id) = set.symbols.some(text) else { continue };
        cx.checked += 1;
        let first = *firsts.entry(uuid::key(id)).or_insert(place);
        if first.document != place.document {
            let message =
                format!("{} is the ID of another message ({})", quote(id), set.elsewhere(first));
            cx.report(
                &RULE,
                place,
                About::Document,
                message,
                "give each message a new random UUID",
            );
        }
    }
}
