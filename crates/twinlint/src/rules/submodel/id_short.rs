use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/id-short",
    level: Level::Error,
    summary: "A submodel's idShort is not its aspect's name in camel case.",
    why: "The KIT demands it, and some consumers pick submodels by it.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::set("SubmodelDescriptor", "/idShort", r#""SerialPart""#),
    trigger: Trigger::On(&[Role::Submodel], check),
};

fn check(cx: &mut Context, submodel: Value) {
    let Some(wanted) =
        descriptor::semantic_id(submodel).and_then(|(_, urn)| descriptor::id_short(urn))
    else {
        return;
    };
    let help = format!("write {}", quote(&wanted));
    let Some(value) = submodel.get("idShort") else {
        cx.report_missing(&RULE, submodel, "idShort").help(help);
        return;
    };
    if let Some(found) =
        value.as_str().filter(|found| *found != wanted && Format::IdShort.accepts(found))
    {
        let assumption = (!same_letters(found, &wanted)).then_some("the semanticId is right");
        cx.report(
            &RULE,
            value,
            format!("the idShort {} is not the aspect's name in camel case", quote(found)),
        )
        .help(help)
        .replace(value, &wanted, assumption);
    }
}
