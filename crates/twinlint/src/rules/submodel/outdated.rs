use crate::model::Named;
use crate::rules::model::outdated;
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
    let release = cx.findings.settings.release;
    let named = descriptor::aspect_named(urn).filter(|named| named.model.is_outdated_in(release));
    let Some(Named { model, version }) = named else { return };
    let current = model.current_in(release);
    let message = outdated::message(model, version.unwrap_or(model.version()), current);
    let finding = cx.report(&RULE, value, message);
    if current.is_like(model) {
        let assumption = Some("partners look for the new URN");
        finding.help(format!("write {}; the payload stays as it is", current.id()));
        finding.replace(value, &current.id(), assumption);
    } else {
        finding.help(format!("convert the payload, then write {}", current.id()));
    }
}
