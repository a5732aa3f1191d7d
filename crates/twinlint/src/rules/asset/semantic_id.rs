use crate::model::{connector, linked_data};
use crate::rules::prelude::*;
use crate::rules::submodel;

pub static RULE: Rule = Rule {
    id: "asset/semantic-id",
    level: Level::Error,
    summary: "A submodel's asset does not name its aspect model by the full URN.",
    why: "Consumers pick the offer by this URN, which holds the model's version.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace("Asset", "UniqueIdPushConnectToParentNotification", "Submodel"),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, asset: Value) {
    let properties = connector::properties(asset);
    match linked_data::string_of(properties, "semanticId") {
        Some((value, urn)) => {
            submodel::semantic_id::check_urn(cx, &RULE, value, urn);
            submodel::outdated::check_urn(cx, value, urn);
        }
        None if connector::asset_type(asset).is_some_and(|(.., name)| name == "Submodel") => {
            cx.report_missing(&RULE, properties, "aas-semantics:semanticId")
                .help("add it, with the aspect model's URN as its @id");
        }
        None => {}
    }
}
