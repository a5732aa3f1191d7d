use crate::rules::Finding;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/id-short",
    level: Level::Error,
    summary: "An Industry Core submodel's idShort is not its aspect's name in camel case.",
    why: "The KIT demands it, and some consumers pick submodels by it.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::set("SubmodelDescriptor", "/idShort", r#""SerialPart""#),
    trigger: Trigger::On(&[Role::Submodel], check),
};

fn check(cx: &mut Context, submodel: Value) {
    let urn = descriptor::semantic_id(submodel).map(|(_, urn)| urn);
    let ours = urn.filter(|urn| descriptor::aspect_named(urn).is_some());
    let Some(wanted) = ours.and_then(descriptor::id_short) else { return };
    let Some(finding) = report(cx, &RULE, submodel, &wanted) else { return };
    finding.help(format!("write {}", quote(&wanted)));
    if let Some(value) = submodel.get("idShort") {
        let is_miscased = value.as_str().is_some_and(|found| same_letters(found, &wanted));
        finding.replace(value, &wanted, (!is_miscased).then_some("the semanticId is right"));
    }
}

/// Reports an idShort that is absent, or well-formed but not the wanted one.
pub fn report<'c>(
    cx: &'c mut Context,
    rule: &'static Rule,
    submodel: Value,
    wanted: &str,
) -> Option<&'c mut Finding> {
    let Some(value) = submodel.get("idShort").filter(|value| value.kind() != Type::Null) else {
        return Some(cx.report_missing(rule, submodel, "idShort"));
    };
    let found =
        value.as_str().filter(|found| *found != wanted && Format::IdShort.accepts(found))?;
    let message = format!("the idShort {} is not the aspect's name in camel case", quote(found));
    Some(cx.report(rule, value, message))
}
