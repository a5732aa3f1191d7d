use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/built-type",
    level: Level::Error,
    summary: "A link as built starts at a part type, or a usage as built names one.",
    why: "Only an instance is built. Its bill of material may name a type where the child has no \
          twin; its usage then names no parent at all.",
    reference: "CX-0127 §3.5.1",
    example: Example::Set(&[
        Sample::of("PartTypeInformation").with(&[("/catenaXId", CHILD_ID)]),
        USAGE,
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    let is_type = |part| set.kind_of(part) == Some(Subject::PartType);
    for payload in &set.payloads {
        let (part, model) = (payload.part, payload.model);
        if !matches!(model.subject(), Subject::Bom(Stage::Built) | Subject::Usage(Stage::Built)) {
            continue;
        }
        cx.checked += usize::from(set.kind_of(part).is_some());
        // On a twin it is a foreign aspect.
        if is_type(part) && !set.links(part, model) {
            let message = format!(
                "{} is for instances, and {} is a part type",
                model.name(),
                set.label(part)
            );
            let help = "give the ID of the part that was built, or use a model as planned";
            cx.report(&RULE, payload.id.place, About::Part(part), message, help);
        }
    }
    for edge in set.edges().all.iter().filter(|edge| edge.stage == Stage::Built) {
        let Some(link) = edge.in_usage(set) else { continue };
        cx.checked += usize::from(set.kind_of(edge.parent).is_some());
        if is_type(edge.parent) {
            let message =
                format!("this usage is as built, but {} is a part type", set.label(edge.parent));
            let help =
                "name the part that it was built into; if that is unknown, only the customer";
            cx.report(&RULE, link.id.place, About::Link(edge), message, help);
        }
    }
}
