use super::support::read_2025;
use crate::model::policy::Place;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/section",
    level: Level::Error,
    summary: "An access policy has a rule about use.",
    why: "A policy is for access or for usage, never both. An access policy has neither a \
          prohibition nor an obligation.",
    reference: "CX-0152 §2.2",
    example: Example::set(
        "Policy",
        "/permission/1",
        r#"{"action": "access", "constraint": [{"leftOperand": "Membership", "operator": "eq", "rightOperand": "active"}]}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    let Some(first) = policy.permissions().next() else { return };
    let is_access = first.place == Place::Access;
    for statement in &policy.statements {
        let message = match statement.place {
            place if (place == Place::Access) == is_access => continue,
            Place::Access | Place::Permission => {
                "this policy permits both access and use".to_owned()
            }
            place => format!("an access policy cannot have {}", place.words()),
        };
        cx.report_start(&RULE, statement.value, message)
            .help("write two policies; a contract definition names one of each kind");
    }
}
