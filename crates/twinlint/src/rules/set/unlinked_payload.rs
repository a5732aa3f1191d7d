use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/unlinked-payload",
    level: Level::Error,
    summary: "A part's twin does not link the aspect of one of its payloads.",
    why: "Nobody can reach a payload without a submodel descriptor.",
    reference: "CX-0127 §3",
    example: Example::Set(&[TWIN, BOM]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for payload in set.payloads.iter().filter(|payload| payload.model.family.is_aspect()) {
        let (part, model) = (payload.part, payload.model);
        let Some(twin) = set.twins_of(part).next() else { continue };
        cx.checked += 1;
        // A twin of another kind, and one without the aspect of its kind, have their own messages.
        if set.links(part, model) || (model.subject().is_part() && is_told(set, twin)) {
            continue;
        }
        let message =
            format!("the part's twin ({}) links no {model}", set.elsewhere(twin.id.place));
        let help = match model.is_outdated_in(cx.settings.release) {
            true => "convert the payload, then link its aspect".to_owned(),
            false => format!("add a submodel descriptor with the semanticId {}", model.id()),
        };
        cx.report(&RULE, set.start(payload.id.place.document), About::Part(part), message, &help);
    }
}

fn is_told(set: &Set, twin: &Description) -> bool {
    let is_own = |model: Model| Some(model.subject()) == twin.kind;
    set.has_two_kinds(twin.part) || !set.parts[twin.part as usize].linked.iter().any(is_own)
}
