use std::collections::HashMap;

use super::support::read_2025;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/exclusive",
    level: Level::Error,
    summary: "Two constraints settle the same matter.",
    why: "A policy says at most once when the warranty ends, when use ends, and when provision \
          ends.",
    reference: "CX-0152 §2.3",
    example: Example::set(
        "Policy",
        "/permission/0/constraint/0/and/2",
        r#"{"and": [
{"leftOperand": "DataUsageEndDefinition", "operator": "eq", "rightOperand": "cx.dataUsageEnd.unlimited:1"},
{"leftOperand": "DataUsageEndDate", "operator": "eq", "rightOperand": "2030-12-31T23:59:59Z"}]}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    let mut settled = HashMap::new();
    for (constraint, operand) in policy.known_constraints() {
        let (Some(matter), Some((left, _))) = (operand.settles, constraint.left) else { continue };
        if let Some(earlier) = settled.insert(matter, operand.name) {
            cx.report(&RULE, left, format!("{earlier} has settled {matter} already"))
                .help("keep one of the two");
        }
    }
}
