use crate::rules::across::prelude::*;
use crate::rules::chain::twin_mismatch::is_receivers_number;

pub static RULE: Rule = Rule {
    id: "set/customer-part-id",
    level: Level::Error,
    summary: "A twin or a push lacks the customerPartId that the set knows, or a push has another \
              customer's.",
    why: "Many customers know a part only by their own number, and look it up by that.",
    reference: "Traceability KIT, Specific Asset IDs",
    example: Example::Set(&[TWIN, Sample::of("SerialPart")]),
    trigger: Trigger::Across(check),
};

const NAME: &str = "customerPartId";

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for twin in set.described_by(Origin::Twin) {
        let Some(known) = in_payload(set, twin.part) else { continue };
        cx.checked += 1;
        if set.value(twin, NAME).is_none() {
            report_lack(cx, twin, known);
        }
    }
    set.pushed().for_each(|(push, item)| check_item(cx, push, item));
}

fn in_payload(set: &Set, part: u32) -> Option<&LocalId> {
    set.local_ids(set.description_of(part).filter(|best| best.origin == Origin::Payload)?, NAME)
        .next()
}

/// A twin says which number is whose.
fn check_item(cx: &mut SetContext, push: &Push, item: &Description) {
    let set = cx.set;
    let twin = set.twin_for(item.part, push.receiver.text);
    let on_twin = twin.into_iter().flat_map(|twin| set.local_ids(twin, NAME));
    let known = match twin {
        Some(_) => on_twin.clone().find(|id| id.visible_to == push.receiver.text),
        None => in_payload(set, item.part),
    };
    cx.checked += usize::from(known.is_some());
    let Some(given) = set.local_ids(item, NAME).next() else {
        return known.into_iter().for_each(|known| report_lack(cx, item, known));
    };
    // A number that the part's best description lacks is a mismatch already.
    let is_told = set
        .description_of(item.part)
        .and_then(|best| set.local_ids(best, NAME).next())
        .is_some_and(|first| first.value != given.value);
    if let Some(known) = known.filter(|_| twin.is_some() && !is_told)
        && !is_receivers_number(set, item)
    {
        let [own, other] = [given, known].map(|id| quote(set.symbols.text(id.value)));
        let there = set.elsewhere(known.place);
        let message =
            format!("the {NAME} is {own} here, but the twin shows this receiver {other} ({there})");
        cx.report(
            &RULE,
            given.place,
            About::Part(item.part),
            message,
            "give each customer its own number",
        );
    }
}

fn report_lack(cx: &mut SetContext, own: &Description, known: &LocalId) {
    let (value, there) = (quote(cx.set.symbols.text(known.value)), cx.set.elsewhere(known.place));
    let message =
        format!("this {} lacks the {NAME} {value}, which is known ({there})", own.origin.noun());
    cx.report(
        &RULE,
        own.id.place,
        About::Part(own.part),
        message,
        "add it; the customer may know no other",
    );
}
