use crate::model::families::PART_AS_PLANNED;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/planned-aspect",
    level: Level::Error,
    summary: "A single part or a batch has an aspect as planned.",
    why: "Such aspects belong to part types in every version. Only PartTypeInformation may stand \
          on any twin.",
    reference: "CX-0043 §2.1",
    example: Example::Set(&[PART, Sample::of("PartSiteInformationAsPlanned")]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    // Links as planned have their own messages.
    let is_catalogue_data =
        |model: Model| model.family == &PART_AS_PLANNED || model.subject() == Subject::Sites;
    let linked = set
        .core_submodels()
        .map(|(twin, it, model)| (twin.part, twin.kind, it.semantic_id.place, model));
    let unlinked = set.payloads.iter().filter(|payload| !set.links(payload.part, payload.model));
    let served = unlinked.map(|it| (it.part, set.kind_of(it.part), it.id.place, it.model));
    for (part, kind, place, model) in linked.chain(served).filter(|it| is_catalogue_data(it.3)) {
        cx.checked += usize::from(!set.parts[part as usize].twins.is_empty());
        if kind.is_some_and(Subject::is_instance) {
            let message =
                format!("{} is for part types, and {} is none", model.name(), set.label(part));
            cx.report(
                &RULE,
                place,
                About::Part(part),
                message,
                "move it to the twin of the part's type",
            );
        }
    }
}
