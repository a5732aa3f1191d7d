use super::support::read;
use crate::model::linked_data::member;
use crate::model::policy::{Place, Statement};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/required",
    level: Level::Error,
    summary: "A usage policy lacks the FrameworkAgreement or a UsagePurpose.",
    why: "Each permission to use needs both, joined by and.",
    reference: "CX-0127 §2.1.3",
    example: Example::remove("Policy", "/permission/0/constraint/0/and/1"),
    trigger: Trigger::On(&[Role::Policy], check),
};

const NEEDED: [&str; 2] = ["FrameworkAgreement", "UsagePurpose"];
const HELP: &str =
    "join a FrameworkAgreement and a UsagePurpose, such as cx.core.industrycore:1, with \"and\"";

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document).filter(|policy| !policy.has_any_slip()) else { return };
    if (policy.is_offered || !policy.statements.is_empty()) && policy.permissions().next().is_none()
    {
        cx.report_start(&RULE, policy.body, "this usage policy has no permission".to_owned())
            .help(HELP);
    }
    for permission in
        policy.permissions().filter(|permission| permission.place == Place::Permission)
    {
        let place =
            member(permission.value, "constraint").map_or(permission.value, |found| found.value);
        let lacking: Vec<_> =
            NEEDED.into_iter().filter(|name| optional(permission, name).is_none()).collect();
        if !lacking.is_empty() {
            let help = match lacking.len() == NEEDED.len() && policy.is_2025() && !policy.is_offered
            {
                true => format!("{HELP}; an access policy has the action \"access\""),
                false => HELP.to_owned(),
            };
            cx.report_start(
                &RULE,
                place,
                format!("this usage policy has no {}", lacking.join(" and no ")),
            )
            .help(help);
        }
        // Under 2025/9 the choice itself is the mistake.
        for name in NEEDED
            .into_iter()
            .filter(|name| !policy.is_2025() && optional(permission, name) == Some(true))
        {
            cx.report_start(&RULE, place, format!("{name} is only one of several choices"))
                .help(HELP);
        }
    }
}

/// Whether a permission holds without an operand. Nothing if it lacks the operand.
fn optional(permission: &Statement, name: &str) -> Option<bool> {
    // A misspelt or missing name is a mistake already.
    let named = permission.constraints.iter().filter(|constraint| {
        constraint.left.is_none() || closest(constraint.name, [name]).is_some()
    });
    named.map(|constraint| constraint.is_optional).min()
}
