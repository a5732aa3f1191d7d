use super::support::read;
use crate::model::linked_data::{local, string};
use crate::model::namespaces::{ODRL, ODRL_CONTEXT_2025, ODRL_CONTEXT_W3C};
use crate::model::policy::{Key, Part};
use crate::rules::linked_data::put_under_id;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/unexpanded",
    level: Level::Warning,
    summary: "JSON-LD does not expand a key or a name to the IRI that is meant.",
    why: "ODRL's keys need ODRL's context or prefix. Under a key with a prefix, a name needs \
          @id, or it stays plain text. A connector skips what it cannot match, which leaves the \
          offer open.",
    reference: "JSON-LD 1.1 §4.2.3",
    example: Example::set(
        "Policy",
        "/@context/0",
        r#"{"@vocab": "https://w3id.org/edc/v0.0.1/ns/"}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    let essential = policy
        .keys()
        .into_iter()
        .filter(|(part, _, key)| *key == Key::Essential && *part != Part::Definition);
    let members: Vec<_> = essential.map(|(_, member, _)| member).collect();
    let keys = members.iter().map(|member| (member.key, member.name()));
    let words = members
        .iter()
        .filter(|member| matches!(local(member.name()), "operator" | "action"))
        .filter_map(|member| string(member.value))
        .filter(|(_, name)| name.contains(':') && local(name) != "access");
    // The rest is likely to have the same cause.
    if let Some((value, name)) =
        keys.chain(words).find(|(_, name)| !policy.context.is_in(name, ODRL))
    {
        let address = if policy.is_2025() { ODRL_CONTEXT_2025 } else { ODRL_CONTEXT_W3C };
        cx.report(&RULE, value, policy.context.meaning(name)).help(format!(
            "it has to be ODRL's: add {address} to @context, and use no prefix but odrl"
        ));
        return;
    }
    for member in members {
        let is_name = matches!(local(member.name()), "leftOperand" | "operator" | "action");
        if is_name && policy.is_plain_text(member) {
            let message = format!(
                "{} is plain text here, and is never expanded",
                quote(member.value.as_str().unwrap_or_default())
            );
            put_under_id(cx.report(&RULE, member.value, message), member.value);
        }
    }
}
