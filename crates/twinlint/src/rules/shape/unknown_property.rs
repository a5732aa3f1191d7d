use crate::model::is_other_name;
use crate::rules::Finding;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "shape/unknown-property",
    level: Level::Warning,
    summary: "A property is not in the model, or is wrongly cased.",
    why: "The schemas allow it, but receivers ignore it: a value under a misspelt name never arrives.",
    reference: "",
    example: Example::replace("SerialPart", "customerPartId", "customerPartID"),
    trigger: Trigger::Called,
};

/// The absent property that an unknown name most likely stands for.
pub fn meant(name: &str, absent: &[&'static Field]) -> Option<&'static Field> {
    let spelled = closest(name, absent.iter().map(|field| field.name));
    let is_meant = |field: &&&Field| {
        spelled.map_or_else(|| is_other_name(name, field.name), |near| near == field.name)
    };
    absent.iter().find(is_meant).copied()
}

pub fn report(cx: &mut Context, fields: &[Field], member: Member, meant: Option<&'static Field>) {
    if cx.findings.counts_unworded(&RULE) {
        return;
    }
    let (name, model) = (member.name(), cx.model);
    let finding =
        cx.report(&RULE, member.key, format!("{model} has no property {} here", quote(name)));
    if let Some(field) = meant {
        suggest(finding, member, field.name);
    } else if let Some(twin) = fields.iter().find(|field| same_letters(field.name, name)) {
        finding.help(format!(
            "did you mean \"{}\"? It is here too, and receivers read only that one",
            twin.name
        ));
    } else if !has_anywhere(model.shape(), name, 3)
        && let Some(other) =
            model.family.models().rev().find(|other| has_anywhere(other.shape(), name, 3))
    {
        finding.help(format!("it belongs to {other}, and receivers of this version ignore it"));
    } else {
        let names: Vec<_> = fields.iter().map(|field| field.name).collect();
        finding.help(format!("receivers ignore it; they know {}", join(&names, "and")));
    }
}

/// Offers to rename a member.
pub fn suggest(finding: &mut Finding, member: Member, name: &str) {
    let (note, assumption) = match member.name() {
        found if same_letters(found, name) => (" Names must match letter for letter", None),
        found if is_other_name(found, name) => {
            (" This is its name in another version", Some("it means the same"))
        }
        _ => ("", Some("it is a typo")),
    };
    finding.help(format!("did you mean \"{name}\"?{note}")).replace(member.key, name, assumption);
}

fn has_anywhere(shape: &Shape, name: &str, depth: usize) -> bool {
    depth > 0
        && shape
            .fields()
            .iter()
            .any(|field| field.name == name || has_anywhere(field.shape, name, depth - 1))
}
