use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/second-id",
    level: Level::Warning,
    summary: "Two payloads give one part two Catena-X IDs.",
    why: "They have the same manufacturer and the same numbers, so a lookup would find two twins.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[PART, PART.with(&[("/catenaXId", SPARE_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let (set, mut firsts) = (cx.set, HashMap::new());
    for own in set.described_by(Origin::Payload) {
        let Some(key) = set.lookup_key(own).filter(|key| key.manufacturer.is_some()) else {
            continue;
        };
        let first = *firsts.entry(key).or_insert(own);
        // Two twins have their own message.
        let has_twin = |description: &Description| set.twins_of(description.part).next().is_some();
        if first.part != own.part && first.kind == own.kind && !(has_twin(first) && has_twin(own)) {
            let message = format!(
                "{} has the ID {} too ({})",
                set.label(own.part),
                quote(set.id_of(first.part)),
                set.elsewhere(first.id.place)
            );
            let help = "keep one ID, or correct the number that is wrong";
            cx.report(&RULE, own.id.place, About::Part(own.part), message, help);
        }
    }
}
