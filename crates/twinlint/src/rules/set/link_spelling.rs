use super::id_spelling;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/link-spelling",
    level: Level::Warning,
    summary: "A link spells an ID otherwise than the part's twin does.",
    why: "A consumer looks the linked twin up by the ID as the link has it, letter for letter.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[
        TWIN,
        PARENTS_BOM
            .with(&[("/childItems/0/catenaXId", r#""6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01""#)]),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for link in set.claims.iter().filter_map(|claim| claim.link.as_ref()) {
        let Some(twin) = set.twins_of(link.other).next() else { continue };
        cx.checked += 1;
        if link.id.text != twin.id.text {
            id_spelling::report(cx, &RULE, link.id, About::Part(link.other), twin.id, "twin");
        }
    }
}
