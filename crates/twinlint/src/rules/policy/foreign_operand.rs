use super::operand::meant;
use super::support::read;
use crate::model::policy::KnownTo;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/foreign-operand",
    level: Level::Warning,
    summary: "Under profile 24.05, a leftOperand is not one that connectors know.",
    why: "The parties may agree on more than the profile has. But a connector skips an operand \
          for which it has no function, and then the constraint limits nothing.",
    reference: "CX-0127 §2.1.3",
    example: Example::Text(
        r#"{"@context": ["http://www.w3.org/ns/odrl.jsonld", {"cx-policy": "https://w3id.org/catenax/policy/"}],
"permission": {"action": "use", "constraint": [
{"leftOperand": "cx-policy:Membership", "operator": "eq", "rightOperand": "active"},
{"leftOperand": "cx-policy:Country", "operator": "eq", "rightOperand": "DE"}]}}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document).filter(|policy| !policy.is_2025()) else { return };
    for constraint in policy.constraints() {
        let Some((left, name)) = constraint.left else { continue };
        match policy.profile.operand(constraint.name) {
            // Connectors know their own operands without a prefix too.
            Some(operand) if operand.known_to == KnownTo::Connector && name.contains(':') => {
                let namespaces = operand.namespaces(policy.profile);
                if !namespaces.iter().any(|namespace| policy.context.is_in(name, namespace)) {
                    cx.report(&RULE, left, policy.context.meaning(name)).help(format!(
                        "give it a prefix that @context declares as {}",
                        namespaces[0]
                    ));
                }
            }
            None if meant(policy.profile, constraint.name).is_none() => {
                cx.report(
                    &RULE,
                    left,
                    format!("{} is no operand of profile 24.05", quote(constraint.name)),
                )
                .help("make sure that both connectors evaluate it, or remove it");
            }
            _ => {}
        }
    }
}
