use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/reused-id",
    level: Level::Error,
    summary: "One ID is on two different parts.",
    why: "Every link to it is then ambiguous.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[PART, PART.with(&[("/localIdentifiers/1/value", r#""PMP-0043""#)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    cx.checked += set.descriptions.len();
    for own in &set.descriptions {
        let best = set
            .description_of(own.part)
            .filter(|best| best.origin == own.origin && !std::ptr::eq(*best, own));
        let Some(best) = best else { continue };
        if let Some(difference) = set.differences(own, best).first() {
            let message = format!(
                "the ID {} is on two parts: the {} is {} here, but {} in {}",
                quote(set.id_of(own.part)),
                difference.name,
                difference.own,
                difference.other,
                set.elsewhere(best.id.place)
            );
            let help = "give each part an ID of its own";
            cx.report(&RULE, own.id.place, About::Part(own.part), message, help);
        }
    }
    check_twin_ids(cx);
}

fn check_twin_ids(cx: &mut SetContext) {
    let (set, mut first_with_id) = (cx.set, HashMap::new());
    for twin in set.described_by(Origin::Twin) {
        let Some(id) = set.symbols.some(twin.twin_id.text) else { continue };
        let first = *first_with_id.entry(uuid::key(id)).or_insert(twin);
        if first.part != twin.part {
            let message = format!(
                "the twin's id {} is also that of another part's twin, in {}",
                quote(id),
                set.elsewhere(first.id.place)
            );
            let help = "give each twin an id of its own";
            cx.report(&RULE, twin.id.place, About::Part(twin.part), message, help);
        }
    }
}
