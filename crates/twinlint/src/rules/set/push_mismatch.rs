use std::collections::HashMap;

use crate::rules::across::prelude::*;
use crate::rules::chain::twin_mismatch;

pub static RULE: Rule = Rule {
    id: "set/push-mismatch",
    level: Level::Error,
    summary: "A push gives a part another Catena-X ID, another kind or other numbers.",
    why: "The customer links its own parts to the ID that it is told.",
    reference: "CX-0127 §4.1",
    example: Example::Set(&[PART, PUSH.with(&[("/content/listOfItems/0/catenaXId", SPARE_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    if set.pushes.is_empty() {
        return;
    }
    let mut by_numbers = HashMap::new();
    for origin in [Origin::Payload, Origin::Twin, Origin::Push] {
        for description in set.described_by(origin) {
            set.lookup_key(description).map(|key| by_numbers.entry(key).or_insert(description));
        }
    }
    for (push, item) in set.pushed() {
        if let Some(best) = set.description_of(item.part).filter(|it| it.origin != Origin::Push) {
            compare(cx, push, item, best);
            continue;
        }
        // A payload need not name its manufacturer.
        let keys =
            set.lookup_key(item).into_iter().flat_map(|key| [key, key.without_manufacturer()]);
        let Some(known) =
            keys.filter_map(|key| by_numbers.get(&key)).find(|it| it.part != item.part)
        else {
            continue;
        };
        let message = format!(
            "the part with these numbers has another Catena-X ID, {} ({})",
            quote(set.id_of(known.part)),
            set.elsewhere(known.id.place)
        );
        cx.report(&RULE, item.id.place, About::Part(item.part), message, "send the part's own ID");
    }
}

/// What differs from the part's best description is `chain/twin-mismatch`. This is the rest.
fn compare(cx: &mut SetContext, push: &Push, item: &Description, best: &Description) {
    let set = cx.set;
    cx.checked += 1;
    if set.kinds_differ(item, best) {
        return;
    }
    let other = set.twin_for(item.part, push.receiver.text).unwrap_or(best);
    if item.kind.zip(other.kind).is_some_and(|(a, b)| a != b) {
        return twin_mismatch::report(cx, &RULE, item, other, Difference::in_kind(item, other));
    }
    for difference in set.differences(item, other) {
        if difference.name != "customerPartId" && set.value(best, difference.name).is_none() {
            twin_mismatch::report(cx, &RULE, item, other, difference);
        }
    }
}
