use crate::model::connector::Policy;
use crate::model::linked_data::{local, member, string_of};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/structure",
    level: Level::Error,
    summary: "A policy lacks a permission, an action, or a part of a constraint.",
    why: "A permission has the action use or access, and each comparison has a leftOperand, an \
          operator and a rightOperand.",
    reference: "CX-0127 §2.1.3",
    example: Example::remove("Policy", "/permission/0/constraint/0/and/0/operator"),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    let mut require = |object: Value, name: &'static str| {
        if member(object, name).is_none() {
            let finding = match object.kind() {
                Type::Object => cx.report_missing(&RULE, object, name),
                _ => cx.report(
                    &RULE,
                    object,
                    format!("this is {}, not an object with \"{name}\"", describe(object)),
                ),
            };
            finding.help("`twinlint example Policy` shows the structure");
        }
    };
    require(policy.value, "permission");
    policy.permissions.iter().for_each(|permission| require(permission.value, "action"));
    for constraint in policy.constraints() {
        let lacking = ["leftOperand", "operator", "rightOperand"]
            .into_iter()
            .find(|name| member(constraint.value, name).is_none());
        lacking.into_iter().for_each(|name| require(constraint.value, name));
    }
    let actions =
        policy.permissions.iter().filter_map(|permission| string_of(permission.value, "action"));
    for (value, action) in actions.filter(|(_, action)| {
        !["use", "access"].iter().any(|known| known.eq_ignore_ascii_case(local(action)))
    }) {
        cx.report(&RULE, value, format!("the action cannot be {}", quote(action)))
            .help("write \"use\"; in profile 2025/9 an access policy has \"access\"");
    }
}
