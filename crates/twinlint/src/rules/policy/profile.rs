use super::support::read_2025;
use crate::model::linked_data::{all, string};
use crate::model::namespaces::PROFILE_2025;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/profile",
    level: Level::Info,
    summary: "A policy does not name profile 2025/9.",
    why: "CX-0152 wants the profile in every policy. None of its own samples has it, and \
          connectors do not ask for it.",
    reference: "CX-0152 §2.1",
    example: Example::remove("Policy", "/profile"),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    let profiles = all(policy.body, "profile");
    let names: Vec<_> = profiles.iter().copied().filter_map(string).collect();
    let is_ours = |name| policy.context.expand(name).is_some_and(|iri| iri == PROFILE_2025);
    let finding = match names.first() {
        None if profiles.is_empty() && policy.body.kind() == Type::Object => {
            cx.report_missing(&RULE, policy.body, "profile")
        }
        Some((value, name)) if !names.iter().any(|(_, name)| is_ours(name)) => cx.report(
            &RULE,
            *value,
            format!("{} is not the profile of these constraints", quote(name)),
        ),
        _ => return,
    };
    finding.help(format!("write \"profile\": \"{PROFILE_2025}\""));
}
