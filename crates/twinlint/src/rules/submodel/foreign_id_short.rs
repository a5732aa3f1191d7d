use crate::model::meant_by;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/foreign-id-short",
    level: Level::Warning,
    summary: "The idShort of another use case's submodel is not its aspect's name in camel case.",
    why: "The KIT names submodels so, but another use case's standard may name its own otherwise, \
          and its consumers may rely on that.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::replace(
        "SubmodelDescriptor",
        "serial_part:3.0.0#SerialPart",
        "pcf:7.0.0#Pcf",
    ),
    trigger: Trigger::On(&[Role::Submodel], check),
};

fn check(cx: &mut Context, submodel: Value) {
    let urn = descriptor::semantic_id(submodel).map(|(_, urn)| urn);
    let foreign =
        urn.filter(|urn| descriptor::aspect_named(urn).is_none() && meant_by(urn).is_none());
    let Some(wanted) = foreign.and_then(descriptor::id_short) else { return };
    if let Some(finding) = super::id_short::report(cx, &RULE, submodel, &wanted) {
        finding
            .help(format!("keep it as that use case asks; the KIT would have {}", quote(&wanted)));
    }
}
