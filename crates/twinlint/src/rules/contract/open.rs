use crate::model::contract::{criteria, slips};
use crate::model::linked_data::member;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "contract/open",
    level: Level::Warning,
    summary: "A contract definition has no assetsSelector.",
    why: "It then offers every asset of the connector, also those that are added later.",
    reference: "Connector management API v3",
    example: Example::set("ContractDefinition", "/assetsSelector", "[]"),
    trigger: Trigger::On(&[Role::ContractDefinition], check),
};

const NAME: &str = "assetsSelector";

fn check(cx: &mut Context, definition: Value) {
    if !criteria(definition).is_empty() || slips(definition).any(|(_, meant)| meant == NAME) {
        return;
    }
    let message = "this contract definition offers every asset".to_owned();
    let finding = match member(definition, NAME) {
        Some(empty) => cx.report(&RULE, empty.value, message),
        None => cx.report_start(&RULE, definition, message).child(NAME),
    };
    finding.help("select the assets by their IDs, as `twinlint contract` does");
}
