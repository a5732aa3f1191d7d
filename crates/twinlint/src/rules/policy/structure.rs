use super::support::read;
use crate::model::linked_data::{all, literal, local, member, type_name};
use crate::model::policy::{Key, Part, Policy};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/structure",
    level: Level::Error,
    summary: "A policy lacks a permission, an action, or a part of a constraint.",
    why: "A permission has an action, and each comparison has a leftOperand, an operator and a \
          rightOperand. Under profile 2025/9 a comparison has nothing else, and a prohibition or \
          an obligation has a constraint.",
    reference: "CX-0127 §2.1.3",
    example: Example::remove("Policy", "/permission/0/constraint/0/and/0/operator"),
    trigger: Trigger::On(&[Role::Policy], check),
};

const HELP: &str = "`twinlint example Policy` shows the structure";

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    for (part, object) in policy.parts() {
        let needed = match part {
            Part::Body if type_name(object).starts_with("PolicyDefinition") => &["policy"][..],
            Part::Body if is_blank(&policy) => &["permission"],
            Part::Statement => &["action"],
            Part::Comparison => part.essential(),
            _ => &[],
        };
        let lacking = needed
            .iter()
            .find(|name| all(object, name).is_empty() && !is_empty_right(object, name));
        if object.kind() != Type::Object && object.index() != document.index() {
            let message = format!("this is {}, not {}", describe(object), part.words());
            cx.report(&RULE, object, message).help(HELP);
        } else if let Some(name) = lacking.filter(|_| !policy.has_slip(part, object)) {
            cx.report_missing(&RULE, object, name).help(HELP);
        }
    }
    check_single(cx, &policy);
    if policy.is_2025() {
        check_2025(cx, &policy);
    }
}

/// It neither has rules nor says that it is a policy.
fn is_blank(policy: &Policy) -> bool {
    policy.statements.is_empty()
        && member(policy.body, "permission").is_none()
        && type_name(policy.body).is_empty()
}

/// The rule about values says more of it.
fn is_empty_right(comparison: Value, name: &str) -> bool {
    name == "rightOperand" && member(comparison, name).is_some()
}

fn check_single(cx: &mut Context, policy: &Policy) {
    for second in policy.doubled_keys() {
        let message = format!("{} stands beside a key that does the same", quote(second.name()));
        cx.report(&RULE, second.key, message).help("keep one of the two");
    }
    for (_, found, _) in policy.keys().into_iter().filter(|(.., key)| *key == Key::Essential) {
        let is_name =
            ["policy", "action", "leftOperand", "operator"].contains(&local(found.name()));
        if is_name && found.value.items().nth(1).is_some() {
            cx.report(&RULE, found.value, format!("{} has several values", quote(found.name())))
                .help("give one");
        }
    }
}

fn check_2025(cx: &mut Context, policy: &Policy) {
    // The document's own ID is in the model's table.
    let id = policy.body.get("@id").filter(|_| policy.body.index() != policy.document.index());
    let profiles = all(policy.body, "profile").into_iter().map(literal);
    for value in id.into_iter().chain(profiles).filter(|value| value.kind() != Type::String) {
        cx.report(&RULE, value, format!("this is {}", describe(value))).help("give a text");
    }
    for statement in policy.statements.iter().filter(|statement| !statement.is_permission()) {
        let is_bare =
            statement.value.kind() == Type::Object && all(statement.value, "constraint").is_empty();
        if is_bare && !policy.has_slip(Part::Statement, statement.value) {
            let message = format!("{} needs a constraint", statement.place.words());
            cx.report_start(&RULE, statement.value, message)
                .child("constraint")
                .help("add one, or remove the rule");
        }
    }
    for (part, found, key) in policy.keys() {
        if part == Part::Comparison && key == Key::Unknown {
            cx.report(
                &RULE,
                found.key,
                format!("a comparison cannot have {}", quote(found.name())),
            )
            .help("keep leftOperand, operator and rightOperand alone");
        }
    }
}
