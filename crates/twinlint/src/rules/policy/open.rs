use crate::model::connector::Policy;
use crate::model::linked_data::member;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/open",
    level: Level::Warning,
    summary: "A policy has no constraint.",
    why: "As an access policy it shows the offer to everyone. As a usage policy it is not allowed.",
    reference: "CX-0127 §2.1.3",
    example: Example::set("Policy", "/permission", "[]"),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    let empty_list = member(policy.value, "permission")
        .map(|member| member.value)
        .filter(|_| policy.permissions.is_empty());
    let open = policy
        .permissions
        .iter()
        .filter(|permission| permission.is_access && permission.constraints.is_empty());
    for value in open.map(|permission| permission.value).chain(empty_list) {
        cx.report_start(&RULE, value, "this policy limits nothing".to_owned())
            .help("for access, test Membership or BusinessPartnerNumber; for usage, add a FrameworkAgreement and a UsagePurpose");
    }
}
