use crate::model::contract::{KEYS, slips};
use crate::model::linked_data::{member, string};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "contract/policy-id",
    level: Level::Error,
    summary: "A contract definition does not name its two policies.",
    why: "accessPolicyId says who sees the offer, and contractPolicyId what its data may be used \
          for. The connector does not check that they exist; an audit does.",
    reference: "Connector management API v3",
    example: Example::remove("ContractDefinition", "/contractPolicyId"),
    trigger: Trigger::On(&[Role::ContractDefinition], check),
};

fn check(cx: &mut Context, definition: Value) {
    for (name, kind) in KEYS.into_iter().zip(["access", "usage"]) {
        let is_id = |value: Value| {
            value.items().nth(1).is_none()
                && string(value).is_some_and(|(_, id)| !id.trim().is_empty())
        };
        let finding = match member(definition, name).map(|found| found.value) {
            Some(value) if is_id(value) => continue,
            Some(value) => cx.report(&RULE, value, format!("\"{name}\" is {}", describe(value))),
            None if slips(definition).any(|(_, meant)| meant == name) => continue,
            None => cx.report_missing(&RULE, definition, name),
        };
        finding.help(format!("give the @id of the {kind} policy's definition"));
    }
}
