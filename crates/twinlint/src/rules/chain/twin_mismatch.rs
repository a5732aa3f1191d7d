use std::collections::{HashMap, HashSet};

use super::duplicate_twin::rivals;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/twin-mismatch",
    level: Level::Error,
    summary: "A twin or a notification disagrees with the part's payload.",
    why: "Partners find the twin by its IDs and then read the payload, so the two must describe \
          one part under one Catena-X ID.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[PART, TWIN.with(&[("/specificAssetIds/1/value", r#""PMP-8""#)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for own in &set.descriptions {
        let Some(best) = set.description_of(own.part).filter(|best| best.origin != own.origin)
        else {
            continue;
        };
        cx.checked += 1;
        for difference in set.differences(own, best) {
            if difference.name != "customerPartId" || !is_receivers_number(set, own) {
                report(cx, &RULE, own, best, difference);
            }
        }
    }
    for (twin, payload) in misplaced_twins(set) {
        let message = format!(
            "the payload of this part has another Catena-X ID, {} ({})",
            quote(set.id_of(payload.part)),
            set.elsewhere(payload.id.place)
        );
        let help = "the globalAssetId is the payload's catenaXId";
        cx.report(&RULE, twin.id.place, About::Part(twin.part), message, help);
    }
}

pub fn report(
    cx: &mut SetContext,
    rule: &'static Rule,
    here: &Description,
    there: &Description,
    Difference { place, name, own, other }: Difference,
) {
    let message = format!(
        "the {name} is {own} in this {}, but {other} in the part's {} ({})",
        here.origin.noun(),
        there.origin.noun(),
        cx.set.elsewhere(there.id.place)
    );
    cx.report(rule, place, About::Part(here.part), message, "correct the one that is wrong");
}

/// A payload has room for one customer's number, and a twin for each customer's.
pub fn is_receivers_number(set: &Set, item: &Description) -> bool {
    let Some(pushed) = set.local_ids(item, "customerPartId").next() else { return false };
    let twin = set.twin_for(item.part, pushed.visible_to);
    let mut shown = twin.into_iter().flat_map(|twin| set.local_ids(twin, "customerPartId"));
    item.origin == Origin::Push
        && shown.any(|id| (id.value, id.visible_to) == (pushed.value, pushed.visible_to))
}

/// Each twin that has no payload under its own ID, with the payload that has its lookup IDs.
pub fn misplaced_twins(set: &Set) -> Vec<(&Description, &Description)> {
    let key = |description| set.lookup_key(description).filter(|key| key.manufacturer.is_some());
    let lacks_payload = |twin: &&Description| {
        set.description_of(twin.part).is_some_and(|best| best.origin != Origin::Payload)
    };
    let mut twins = set.described_by(Origin::Twin).filter(lacks_payload).peekable();
    if twins.peek().is_none() {
        return Vec::new();
    }
    let payloads: HashMap<_, _> = set
        .described_by(Origin::Payload)
        .filter_map(|payload| Some((key(payload)?, payload)))
        .collect();
    // A second twin for one part has its own message.
    let rivals: HashSet<_> = rivals(set).map(|rival| rival.twin.id.place.document).collect();
    twins
        .filter(|twin| !rivals.contains(&twin.id.place.document))
        .filter_map(|twin| Some((twin, *payloads.get(&key(twin)?)?)))
        .collect()
}
