use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/id-spelling",
    level: Level::Error,
    summary: "A part's own documents spell its ID in different ways.",
    why: "Registries and consumers compare IDs letter for letter, so the prefix urn:uuid: and \
          letter case count.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[
        TWIN,
        PART.with(&[("/catenaXId", r#""6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01""#)]),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    let others =
        set.descriptions.iter().filter(|description| description.origin != Origin::Payload);
    let stated =
        set.payloads.iter().map(|it| (it.part, it.id)).chain(others.map(|it| (it.part, it.id)));
    for (part, id) in stated {
        let of_twin = set.twins_of(part).next().map(|twin| (twin.id, "twin"));
        let of_payload = || set.payloads_of(part).next().map(|payload| (payload.id, "payload"));
        let Some((right, noun)) = of_twin.or_else(of_payload) else { continue };
        cx.checked += usize::from(of_twin.is_some() && right.place.document != id.place.document);
        if id.text != right.text {
            report(cx, &RULE, id, About::Part(part), right, noun);
        }
    }
}

pub fn report(
    cx: &mut SetContext,
    rule: &'static Rule,
    id: Stated,
    about: About,
    right: Stated,
    noun: &str,
) {
    let [own, other] = [id, right].map(|id| quote(cx.set.symbols.text(id.text)));
    let there = cx.set.elsewhere(right.place);
    let message = format!("the ID is {own} here, but {other} in the part's {noun} ({there})");
    cx.report(rule, id.place, about, message, "spell it the same way everywhere");
}
