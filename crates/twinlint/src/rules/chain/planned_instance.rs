use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/planned-instance",
    level: Level::Error,
    summary: "A link as planned leads to or from a single part.",
    why: "Plans connect part types. Only links as built may name an instance.",
    reference: "CX-0126 §2.1.2",
    example: Example::Set(&[PART, Sample::of("SingleLevelBomAsPlanned").replacing(IN_PARENT)]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for edge in set.edges().all.iter().filter(|edge| edge.stage == Stage::Planned) {
        let ends = [edge.child, edge.parent];
        cx.checked += usize::from(ends.iter().any(|&part| set.kind_of(part).is_some()));
        let instance =
            ends.into_iter().find(|&part| set.kind_of(part).is_some_and(Subject::is_instance));
        if let Some((instance, link)) = instance.zip(edge.stated(set)) {
            let message = format!(
                "this link is as planned, but {} is a single part or a batch",
                set.label(instance)
            );
            let help = "link the twin of its part type, or use a model as built";
            cx.report(&RULE, link.id.place, About::Link(edge), message, help);
        }
    }
}
