use super::support::read_2025;
use super::value::fits;
use crate::model::policy::{KnownTo, Values};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/profile-schema",
    level: Level::Warning,
    summary: "The profile's published schema refuses a policy that the Tractus-X connector takes.",
    why: "The schema has no inForceDate, and wants durations as numbers, which the connector \
          refuses. So no spelling of a duration suits both. Turn this rule off where all parties \
          run that connector.",
    reference: "CX-0152 §2.1",
    example: Example::set(
        "Policy",
        "/permission/0/constraint/0/and/2",
        r#"{"leftOperand": "WarrantyDurationMonths", "operator": "eq", "rightOperand": "6"}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    for (constraint, operand) in policy.known_constraints() {
        if let (KnownTo::Connector, Some((left, _))) = (operand.known_to, constraint.left) {
            cx.report(
                &RULE,
                left,
                format!("{} is the connector's own operand, and not in CX-0152", operand.name),
            )
            .help("remove it, unless your connector is the only one that reads this policy");
        }
        let is_count = |value| operand.values == Values::Count && fits(operand, value, true);
        for (value, _) in constraint.texts().filter(|(value, _)| is_count(*value)) {
            cx.report(
                &RULE,
                value,
                format!("the profile's schema wants {} as a number", operand.name),
            )
            .help("keep the text for the Tractus-X connector, which refuses a number");
        }
    }
}
