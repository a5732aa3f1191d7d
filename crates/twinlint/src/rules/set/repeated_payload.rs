use std::collections::HashMap;

use crate::json::{Document, canonical_form};
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/repeated-payload",
    level: Level::Warning,
    summary: "A part has two different payloads of one model.",
    why: "Its submodel serves one of them, and the other is lost.",
    reference: "CX-0127 §3",
    example: Example::Set(&[BOM, BOM.with(&[("/childItems/0/catenaXId", SPARE_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let (set, mut firsts) = (cx.set, HashMap::new());
    let content = |payload: &Payload| {
        Some(canonical_form(Document::parse(set.text(payload.id.place.document)?).ok()?.root()))
    };
    for payload in &set.payloads {
        let first = *firsts.entry((payload.part, payload.model.position())).or_insert(payload);
        // Two parts under one ID have their own message.
        let is_told = || {
            let described = |payload: &Payload| set.description_in(payload.id.place.document);
            described(payload)
                .zip(described(first))
                .is_some_and(|(a, b)| !set.differences(a, b).is_empty())
        };
        if !std::ptr::eq(first, payload) && !is_told() && content(first) != content(payload) {
            let there = set.elsewhere(first.id.place);
            let message =
                format!("{} has another {} in {there}", set.label(payload.part), payload.model);
            let help = "merge the two, or keep the one that is right";
            cx.report(&RULE, payload.id.place, About::Part(payload.part), message, help);
        }
    }
}
