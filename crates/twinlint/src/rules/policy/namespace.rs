use std::collections::HashSet;

use super::support::read;
use crate::model::linked_data::{local, string_of};
use crate::model::namespaces::{CONTEXT_2025, PROFILE_2025};
use crate::model::policy::KnownTo;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/namespace",
    level: Level::Error,
    summary: "A Catena-X operand is not in the namespace of the policy's profile.",
    why: "Connectors know FrameworkAgreement and the others only by their full IRI, and a policy \
          keeps to one profile.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace(
        "Policy",
        r#""UsagePurpose""#,
        r#""https://example.org/UsagePurpose""#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    let operands = policy
        .known_constraints()
        .into_iter()
        .filter(|(_, operand)| operand.known_to != KnownTo::Connector)
        .filter_map(|(constraint, operand)| {
            Some((constraint.left?, operand.namespaces(policy.profile)[0]))
        });
    let actions = policy
        .permissions()
        .filter_map(|permission| string_of(permission.value, "action"))
        .filter(|(_, text)| local(text) == "access")
        .map(|action| (action, PROFILE_2025));
    // One declaration mends all names with a prefix.
    let mut prefixes = HashSet::new();
    for ((value, name), namespace) in operands.chain(actions) {
        if policy.context.is_in(name, namespace)
            || !prefixes.insert(name.strip_suffix(local(name)).unwrap_or_default())
        {
            continue;
        }
        let help = match namespace {
            PROFILE_2025 => format!("write \"{}\", with {CONTEXT_2025} in @context", local(name)),
            _ => format!("give it a prefix that @context declares as {namespace}"),
        };
        cx.report(&RULE, value, policy.context.meaning(name)).help(help);
    }
}
