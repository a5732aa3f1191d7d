use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/payload-model",
    level: Level::Error,
    summary: "A payload is of another model or version than its twin names.",
    why: "Consumers read it as the semanticId says. The schemas allow unknown properties, so an \
          old payload may even pass, and lose its data in silence.",
    reference: "CX-0127 §3",
    example: Example::Set(&[
        TWIN,
        Sample::of("SerialPart@1.0.1").with(&[("/partTypeInformation/customerPartId", "")]),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for payload in set.payloads.iter().filter(|payload| set.links(payload.part, payload.model)) {
        cx.checked += 1;
        if !payload.is_misnamed || set.has_two_kinds(payload.part) {
            continue;
        }
        let (own, named) = (payload.own_model, payload.model);
        let naming = set.submodels_of(payload.part).find(|it| it.model == Some(named));
        let there = naming.map(|it| set.elsewhere(it.semantic_id.place)).unwrap_or_default();
        let message = format!("this payload is a {own}, but its twin names {named} ({there})");
        let help = match own.family.current() == named.family.current() {
            true => "`twinlint convert` migrates the payload; or correct the semanticId",
            false => "correct the one that is wrong",
        };
        let place = set.start(payload.id.place.document);
        cx.report(&RULE, place, About::Part(payload.part), message, help);
    }
}
