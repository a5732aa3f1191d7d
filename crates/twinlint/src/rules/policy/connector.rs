use super::support::read_2025;
use crate::model::linked_data::{all, member};
use crate::model::policy::{KnownTo, Place, Policy, SECTIONS, Statement, Values};
use crate::rules::linked_data::{around, down_to};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/connector",
    level: Level::Warning,
    summary: "The Tractus-X connector refuses a policy that the profile allows.",
    why: "Its schema is the narrower one. It has one rule in each section and one entry under \
          \"constraint\", no \"and\" in an obligation, no ManagedLegalEntity operands, and \
          durations as text.",
    reference: "Tractus-X connector, policy schema",
    example: Example::set(
        "Policy",
        "/permission/0/constraint/0/and/2",
        r#"{"leftOperand": "ManagedLegalEntityBpnl", "operator": "isAnyOf", "rightOperand": ["BPNL00000003AYRE"]}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    if document.get("@id").is_none() && policy.body.index() == document.index() {
        cx.report_missing(&RULE, document, "@id").help("give the policy an ID");
    }
    // A mix of both kinds is an error.
    for (name, _) in SECTIONS.into_iter().filter(|_| policy.kind().is_some()) {
        if let Some(second) = all(policy.body, name).get(1) {
            cx.report_start(&RULE, *second, format!("the connector takes only one {name}"))
                .help("join the constraints in the first with \"and\"");
        }
    }
    policy.statements.iter().for_each(|statement| check_statement(cx, statement));
    check_operands(cx, &policy);
}

fn check_statement(cx: &mut Context, statement: &Statement) {
    let list = member(statement.value, "constraint").map(|found| found.value);
    // Two constraints of an obligation exclude each other.
    let is_obligation = statement.place == Place::Obligation;
    if let Some(list) = list.filter(|list| !is_obligation && list.items().nth(1).is_some()) {
        cx.report_start(
            &RULE,
            list,
            "the connector takes only one entry under \"constraint\"".to_owned(),
        )
        .help("join the constraints with \"and\", as CX-0152 asks")
        .fix("join them with \"and\"", None, around(list, "[{\"and\": ", "}]"));
    }
    for logic in statement.joins.iter().filter(|logic| logic.name() == "and") {
        match logic.parts()[..] {
            // A permission that is empty as a whole has a worse fault.
            [] if statement.is_permission() && statement.constraints.is_empty() => {}
            [] => {
                cx.report(&RULE, logic.member.value, "this \"and\" joins nothing".to_owned())
                    .help("remove it, or add a constraint");
            }
            [only] if is_obligation => {
                cx.report(
                    &RULE,
                    logic.member.key,
                    "the connector takes no \"and\" in an obligation".to_owned(),
                )
                .help("write the constraint alone")
                .fix("remove the \"and\"", None, down_to(logic.value, only));
            }
            _ => {}
        }
    }
}

fn check_operands(cx: &mut Context, policy: &Policy) {
    for (constraint, operand) in policy.known_constraints() {
        if let (KnownTo::Profile, Some((left, _))) = (operand.known_to, constraint.left) {
            cx.report(&RULE, left, format!("the connector does not know {}", operand.name))
                .help("remove it, unless both connectors take it");
        }
        for value in constraint.values().filter(|_| operand.values == Values::Count) {
            let Some(number) = value.as_f64().filter(|number| number.fract() == 0.0) else {
                continue;
            };
            let finding = cx.report(
                &RULE,
                value,
                format!("the connector takes {} only as text", operand.name),
            );
            finding.help("write a whole number from 1, in quotes");
            if number >= 1.0 && value.raw().bytes().all(|byte| byte.is_ascii_digit()) {
                finding.replace(value, value.raw(), None);
            }
        }
    }
}
