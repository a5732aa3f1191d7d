use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/later-version",
    level: Level::Warning,
    summary: "An aspect comes only in a version after the mandatory one.",
    why: "Later versions are optional, for consumers too. A partner that looks for the mandatory \
          URN finds nothing.",
    reference: "CX-0127 §3",
    example: Example::Set(&[TWIN.replacing(&[("3.0.0#", "4.0.0#")])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let (set, release) = (cx.set, cx.settings.release);
    let linked =
        set.core_submodels().map(|(twin, it, model)| (twin.part, it.semantic_id.place, model));
    let alone = set.payloads.iter().filter(|it| set.parts[it.part as usize].twins.is_empty());
    let served = alone.map(|it| (it.part, set.start(it.id.place.document), it.model));
    for (part, place, model) in linked.chain(served) {
        let mandatory = model.current_in(release);
        if model == mandatory
            || !mandatory.is_mandatory_in(release)
            || model.is_outdated_in(release)
        {
            continue;
        }
        let facts = &set.parts[part as usize];
        if !if facts.twins.is_empty() { facts.served } else { facts.linked }.has(mandatory) {
            let message = format!("{model} is optional; release {release} demands {mandatory}");
            let help = format!("offer {} beside it", mandatory.id());
            cx.report(&RULE, place, About::Part(part), message, &help);
        }
    }
}
