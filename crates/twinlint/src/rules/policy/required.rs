use crate::model::connector::Policy;
use crate::model::linked_data::member;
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

fn check(cx: &mut Context, document: Value) {
    for permission in
        Policy::of(document).permissions.iter().filter(|permission| !permission.is_access)
    {
        for name in ["FrameworkAgreement", "UsagePurpose"] {
            // A misspelt or missing name is a mistake already.
            let mut named = permission
                .constraints
                .iter()
                .filter(|constraint| {
                    constraint.left.is_none() || closest(constraint.name, [name]).is_some()
                })
                .peekable();
            let message = match named.peek().is_some() {
                false => format!("this usage policy has no {name}"),
                true if named.all(|constraint| constraint.is_optional) => {
                    format!("{name} is only one of several choices")
                }
                true => continue,
            };
            let constraints = member(permission.value, "constraint")
                .map_or(permission.value, |member| member.value);
            cx.report_start(&RULE, constraints, message).help("join a FrameworkAgreement and a UsagePurpose, such as cx.core.industrycore:1, with \"and\"");
        }
    }
}
