use super::support::read;
use crate::model::linked_data::{member, type_name};
use crate::model::policy::{Place, TYPES};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/open",
    level: Level::Warning,
    summary: "A policy has no constraint.",
    why: "As an access policy it shows the offer to everyone. As a usage policy it is not \
          allowed.",
    reference: "CX-0127 §2.1.3",
    example: Example::set("Policy", "/permission", "[]"),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    // An offer without constraints, and a key that is dropped, are errors.
    let policy = read(cx, document).filter(|policy| !policy.is_offered && !policy.has_any_slip());
    let Some(policy) = policy else { return };
    let open = policy.permissions().filter(|permission| {
        permission.place == Place::Access
            && permission.constraints.is_empty()
            && permission.value.kind() == Type::Object
    });
    let typed = Some(policy.body).filter(|body| TYPES.contains(&type_name(*body)));
    let empty = member(policy.body, "permission").map(|found| found.value).or(typed);
    for value in open
        .map(|permission| permission.value)
        .chain(empty.filter(|_| policy.statements.is_empty()))
    {
        cx.report_start(&RULE, value, "this policy limits nothing".to_owned())
            .help("for access, test Membership or BusinessPartnerNumber; for usage, add a FrameworkAgreement and a UsagePurpose");
    }
}
