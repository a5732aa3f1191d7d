use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/skipped",
    level: Level::Warning,
    summary: "A document takes no part in the chain.",
    why: "It is of no known model, or has no Catena-X ID, so nothing can link to it.",
    reference: "CX-0045 §2",
    example: Example::Set(&[PART.with(&[("/catenaXId", "")])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    let is_unreadable = |document| {
        set.unreadable.binary_search_by_key(&document, |(place, _)| place.document).is_ok()
    };
    let has_id = |model: Model| {
        ["catenaXId", "globalAssetId"].iter().any(|name| model.shape().field(name).is_some())
    };
    for (facts, document) in set.documents.iter().zip(0..) {
        let (message, help) = match facts.model {
            None if !is_unreadable(document) => {
                ("this is no Industry Core document".to_owned(), "leave it out of the set")
            }
            Some(model) if facts.part.is_none() && has_id(model) => (
                format!("this {} has no Catena-X ID", model.family.name),
                "`twinlint validate` says more",
            ),
            _ => continue,
        };
        cx.report(&RULE, set.whole(document), About::Document, message, help);
    }
}
