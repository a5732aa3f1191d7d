use crate::model::families::BATCH;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "identifier/missing",
    level: Level::Warning,
    summary: "The manufacturer or the part's own number is not among the local identifiers.",
    why: "A twin is registered and found under manufacturerId and the partInstanceId, batchId or jisNumber.",
    reference: "CX-0127 §2.1.4",
    example: Example::remove("SerialPart", "/localIdentifiers/1"),
    trigger: Trigger::On(&[Role::Instance], check),
};

fn check(cx: &mut Context, part: Value) {
    let Some(list) = part.get("localIdentifiers").filter(|list| list.kind() == Type::Array) else {
        return;
    };
    let own = cx.model.subject().number_key().unwrap_or_default();
    // Before 3.0.0, a batch had its number as partInstanceId.
    let also =
        if cx.model.family == &BATCH && cx.model.is_outdated() { "partInstanceId" } else { own };
    let (mut has_maker, mut has_own) = (false, false);
    for entry in list.items() {
        // An entry without a key is a mistake already, and may be the one that is meant.
        let Some(id) = payload::LocalId::of(entry) else { return };
        has_maker |= id.is("manufacturerId");
        has_own |= id.is(own) || id.is(also);
    }
    for (key, is_there) in [("manufacturerId", has_maker), (own, has_own)] {
        if !is_there && !has_refused_likeness(cx.model, part, key) {
            cx.report_start(&RULE, list, format!("the local identifiers have no {key}")).help(
                format!("add an entry with the key \"{key}\"; partners look the twin up by it"),
            );
        }
    }
}

fn has_refused_likeness(model: Model, part: Value, key: &str) -> bool {
    let is_refused = |found| model.key_format().is_some_and(|format| !format.accepts(found));
    payload::local_ids(part).any(|id| closest(id.key, [key]).is_some() && is_refused(id.key))
}
