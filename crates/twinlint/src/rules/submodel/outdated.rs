use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/outdated",
    level: Level::Warning,
    summary: "A semanticId names an outdated model version.",
    why: "Partners on current releases look for the mandatory version. The payload has to be \
          converted before the semanticId may change.",
    reference: "CX-0127 §3",
    example: Example::replace("SubmodelDescriptor", "3.0.0#", "2.0.0#"),
    trigger: Trigger::On(&[Role::Submodel], check),
};

fn check(cx: &mut Context, submodel: Value) {
    if let Some((value, urn)) = descriptor::semantic_id(submodel) {
        check_urn(cx, value, urn);
    }
}

pub fn check_urn(cx: &mut Context, value: Value, urn: &str) {
    if let Some(named) = descriptor::aspect_named(urn).filter(|named| named.model.is_outdated()) {
        let (family, version) =
            (named.model.family, named.version.unwrap_or(named.model.version()));
        let current = family.current().default_model();
        cx.report(
            &RULE,
            value,
            format!("{} {version} is outdated; the current model is {current}", family.name),
        )
        .help(format!("convert the payload, then write {}", current.id()));
    }
}
