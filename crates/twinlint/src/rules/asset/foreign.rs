use crate::model::asset::Asset;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/foreign",
    level: Level::Warning,
    summary: "An asset's type is not one of the Industry Core.",
    why: "It belongs to another use case, whose own standard says which properties it needs. \
          Only its address is checked.",
    reference: "CX-0127 §4.1.3",
    example: Example::replace("Asset", "UniqueIdPushConnectToParentNotification", "PcfExchange"),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    if let Some(declared) = asset.declared_type().filter(|_| asset.is_foreign()) {
        let message = format!(
            "{} is a type of another use case, so the asset's properties are not checked",
            quote(declared.name)
        );
        cx.report(&RULE, declared.member.value, message).help(
            "the Industry Core has Submodel, DigitalTwinRegistry and its notification endpoints",
        );
    }
}
