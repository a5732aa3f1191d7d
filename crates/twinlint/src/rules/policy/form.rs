use super::support::read_2025;
use super::value::fits;
use crate::json::{Range, repeated_items};
use crate::model::linked_data::{self, literal, local, type_name};
use crate::model::namespaces::{CONTEXT_2025, ODRL, PROFILE_2025};
use crate::model::policy::{Constraint, Key, KnownTo, Operand, Part, Policy, SECTIONS, takes_list};
use crate::rules::linked_data::{around, down_to};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/form",
    level: Level::Warning,
    summary: "A policy is right as JSON-LD, but not in the form that the connector's schema wants.",
    why: "The schema of profile 2025/9 reads plain JSON. It wants names without a prefix, a list \
          wherever there may be several values, and no list that is empty or repeats an item.",
    reference: "CX-0152 §2.1",
    example: Example::set(
        "Policy",
        "/permission/0/constraint/0/and/1/rightOperand",
        r#""cx.core.industrycore:1""#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    // Two spellings of one key must not become one, which would lose a value.
    if !policy.doubled_keys().is_empty() {
        return;
    }
    // The schema does not see rules under a prefix, and connectors write their offers so.
    let is_seen = SECTIONS.iter().any(|(name, _)| policy.body.get(name).is_some());
    if is_seen || type_name(policy.body) != "Offer" {
        for (constraint, operand) in policy.known_constraints() {
            check_right(cx, constraint, operand, is_seen);
        }
    }
    for (part, member, key) in policy.keys().into_iter().filter(|_| is_seen) {
        match (part, key, local(member.name())) {
            (Part::Definition, ..) => {}
            (Part::Comparison, Key::Other, _) => {
                let message = format!("a comparison needs no {}", quote(member.name()));
                // A context of its own may define what it uses.
                let edits =
                    (member.name() != "@context").then(|| removal(member.key, member.span()));
                report(cx, member.key, message, "remove it", edits);
            }
            (_, Key::Other, "profile") => linked_data::each(member.value)
                .into_iter()
                .for_each(|item| check_unwrapped(cx, item)),
            (_, Key::Essential, name) => {
                check_key(cx, &policy, member);
                match name {
                    "action" | "operator" | "leftOperand" => check_name(cx, &policy, member),
                    "rightOperand" => {}
                    _ => check_list(cx, part, member),
                }
            }
            _ => {}
        }
    }
}

fn report(cx: &mut Context, value: Value, message: String, remedy: &str, edits: Option<Vec<Edit>>) {
    let finding = match value.kind() {
        Type::Object | Type::Array => cx.report_start(&RULE, value, message),
        _ => cx.report(&RULE, value, message),
    };
    finding.help(remedy);
    if let Some(edits) = edits {
        finding.fix(remedy, None, edits);
    }
}

fn removal(near: Value, entry: Range) -> Vec<Edit> {
    vec![Edit::removal(near.document().text(), entry)]
}

fn check_key(cx: &mut Context, policy: &Policy, member: Member) {
    if policy.context.is_in(member.name(), ODRL) {
        check_short(cx, policy, member.key, ODRL);
    }
}

fn check_name(cx: &mut Context, policy: &Policy, member: Member) {
    let Some((inner, name)) = linked_data::string(member.value) else { return };
    // Under a key with a prefix the `@id` is needed, and several values are an error.
    if member.name().contains(':') || member.value.items().nth(1).is_some() {
        return;
    }
    if inner.index() != member.value.index() {
        let message = format!("{} is wrapped in {}", quote(name), describe(member.value));
        return report(
            cx,
            member.value,
            message,
            "write the name alone",
            Some(down_to(member.value, inner)),
        );
    }
    let is_ours = member.name() == "leftOperand" || local(name) == "access";
    let namespace = if is_ours { PROFILE_2025 } else { ODRL };
    if policy.context.is_in(name, namespace) {
        check_short(cx, policy, inner, namespace);
    }
}

fn check_short(cx: &mut Context, policy: &Policy, value: Value, namespace: &str) {
    let name = value.as_str().unwrap_or_default();
    let short = local(name);
    if short == name {
        return;
    }
    let finding = cx.report(
        &RULE,
        value,
        format!("the connector's schema wants {} without a prefix", quote(short)),
    );
    if policy.context.has_term(short, namespace) {
        finding.help("leave the prefix out").replace(value, short, None);
    } else {
        finding.help(format!(
            "put ODRL's context and {CONTEXT_2025} into @context, and leave the prefix out"
        ));
    }
}

fn check_list(cx: &mut Context, part: Part, member: Member) {
    let (list, name) = (member.value, local(member.name()));
    match list.kind() {
        Type::Object => report_single(cx, list, name),
        // Without a permission or a constraint, a policy has a worse fault.
        Type::Array if list.is_empty() && part == Part::Body && name != "permission" => {
            report(
                cx,
                list,
                format!("\"{name}\" is an empty list"),
                "remove it",
                Some(removal(list, member.span())),
            );
        }
        _ if part == Part::Logic => check_repeats(cx, list),
        _ => {}
    }
}

fn report_single(cx: &mut Context, value: Value, name: &str) {
    let message = format!("\"{name}\" has one value in place of a list");
    report(cx, value, message, "put it into a list", Some(around(value, "[", "]")));
}

fn check_repeats(cx: &mut Context, list: Value) {
    for (repeat, _) in repeated_items(list) {
        let message = "this stands in the list already".to_owned();
        report(cx, repeat, message, "remove it", Some(removal(repeat, repeat.span())));
    }
}

fn check_unwrapped(cx: &mut Context, item: Value) {
    let inner = literal(item);
    if inner.index() != item.index() {
        let edits = (item.members().count() == 1).then(|| down_to(item, inner));
        report(
            cx,
            item,
            "this value is wrapped in an object".to_owned(),
            "write the value alone",
            edits,
        );
    }
}

fn check_right(cx: &mut Context, constraint: &Constraint, operand: &Operand, is_seen: bool) {
    let operator = constraint.operator().filter(|found| operand.operators.contains(found));
    let (Some(operator), Some(right)) = (operator, constraint.right()) else { return };
    if operand.known_to == KnownTo::Connector
        || !constraint.values().all(|value| fits(operand, value, true))
    {
        return;
    }
    let mut items = right.items();
    match (takes_list(operator), items.next(), items.next()) {
        (true, ..) if right.kind() != Type::Array => report_single(cx, right, "rightOperand"),
        (true, ..) => check_repeats(cx, right),
        (false, Some(only), None) if is_seen => {
            let message = format!("{operator} has a list in place of one value");
            report(cx, right, message, "write the value alone", Some(down_to(right, only)));
        }
        _ => {}
    }
    for item in linked_data::each(right).into_iter().filter(|_| is_seen) {
        check_unwrapped(cx, item);
    }
}
