use super::support::read;
use crate::model::linked_data::{local, string};
use crate::model::policy::TYPES;
use crate::rules::linked_data::respelt;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/type",
    level: Level::Error,
    summary: "A policy's @type is not one that it may have.",
    why: "In a policy definition it is Set, or the connector refuses it. Elsewhere it may also \
          be Offer, Agreement or Policy.",
    reference: "Connector management API v3",
    example: Example::set("Policy", "/@type", r#""set""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    let (body, is_definition) = (policy.body, policy.is_definition());
    let allowed = if is_definition { &TYPES[..1] } else { &TYPES };
    // The W3C's context has `type` for `@type`.
    let Some(given) = body.get("@type").or(body.get("type")) else {
        if is_definition && body.kind() == Type::Object {
            cx.report_missing(&RULE, body, "@type").help("add \"@type\": \"Set\"");
        }
        return;
    };
    let (value, text) = string(given).unwrap_or((given, ""));
    // A definition that lacks its policy has a message of its own.
    if allowed.contains(&local(text))
        || (!is_definition && local(text).starts_with("PolicyDefinition"))
    {
        return;
    }
    let holder = if is_definition { "the policy of a definition" } else { "a policy" };
    let finding = cx.report(
        &RULE,
        value,
        format!(
            "{holder} cannot have the @type {}",
            quote(if text.is_empty() { value.raw() } else { text })
        ),
    );
    finding.help(format!("write {}", join(allowed, "or")));
    match closest(local(text), allowed.iter().copied()) {
        Some(meant) => finding.replace(value, &respelt(text, meant), None),
        None if is_definition && !text.is_empty() => {
            finding.replace(value, &respelt(text, "Set"), None)
        }
        None => finding,
    };
}
