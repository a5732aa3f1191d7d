use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/foreign-aspect",
    level: Level::Warning,
    summary: "A twin links an aspect of another kind of twin.",
    why: "Aspects as built belong to single parts, and aspects as planned to part types.",
    reference: "CX-0127 §2.1.2",
    example: Example::None,
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let Some(kind) = descriptor::kind(shell) else { return };
    for (value, named) in descriptor::aspects(shell) {
        let subject = named.model.subject();
        // An instance may well carry the description of its type.
        if subject.twin_type() != kind.twin_type()
            && !matches!(subject, Subject::PartType | Subject::Sites)
        {
            let message = format!(
                "{} does not belong on a {} twin",
                named.model.family.name,
                kind.twin_type().unwrap_or_default()
            );
            cx.report(&RULE, value, message).help(
                "link a bill of material or a usage as built to a part, and as planned to its type",
            );
        }
    }
}
