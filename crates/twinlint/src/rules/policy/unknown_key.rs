use super::support::read;
use crate::model::policy::{Key, Part};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/unknown-key",
    level: Level::Warning,
    summary: "A policy has a key that its profile does not know.",
    why: "A connector drops it, so whatever it was meant to demand is not demanded.",
    reference: "CX-0127 §2.1.3, CX-0152 §2.1",
    example: Example::set("Policy", "/permission/0/validUntil", r#""2030-01-01""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    // There it is an error of structure.
    let is_refused = |part| part == Part::Comparison && policy.is_2025();
    for (part, found, key) in policy.keys() {
        if key == Key::Unknown && !is_refused(part) {
            cx.report(
                &RULE,
                found.key,
                format!("{} means nothing in {}", quote(found.name()), part.words()),
            )
            .help("remove it; a limit is written as a constraint");
        }
    }
}
