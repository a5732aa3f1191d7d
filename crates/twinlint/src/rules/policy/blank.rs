use super::support::read_2025;
use crate::model::policy::Values;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/blank",
    level: Level::Warning,
    summary: "Under profile 2025/9, a purpose, a contract or another free text is blank.",
    why: "The schemas take any text there, but a blank one names nothing that the parties could \
          be held to.",
    reference: "CX-0152 §2.1",
    example: Example::set(
        "Policy",
        "/permission/0/constraint/0/and/2",
        r#"{"leftOperand": "ContractReference", "operator": "isAllOf", "rightOperand": [""]}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    for (constraint, operand) in policy.known_constraints() {
        let is_free = matches!(operand.values, Values::Text(_));
        for (value, _) in constraint.texts().filter(|(_, text)| is_free && text.trim().is_empty()) {
            cx.report(&RULE, value, format!("{} is blank", operand.name))
                .help("fill it in, or remove it");
        }
    }
}
