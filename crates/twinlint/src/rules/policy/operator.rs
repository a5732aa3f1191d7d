use crate::model::connector::Policy;
use crate::model::linked_data::{local, member, string};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/operator",
    level: Level::Error,
    summary: "A constraint has an operator that its profile does not allow.",
    why: "Profile 24.05 compares with eq. Profile 2025/9 has isAnyOf for purposes and partners, \
          and isAllOf for contracts.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace("Policy", "isAnyOf", "eq"),
    trigger: Trigger::On(&[Role::Policy], check),
};

/// Nothing for an operand that §2.1.3 does not name.
pub fn allowed(operand: &str, is_2025: bool) -> &'static [&'static str] {
    match (operand, is_2025) {
        ("FrameworkAgreement" | "Membership", _)
        | ("UsagePurpose" | "ContractReference", false) => &["eq"],
        ("UsagePurpose", true) => &["isAnyOf"],
        ("ContractReference", true) => &["isAllOf"],
        ("BusinessPartnerNumber" | "BusinessPartnerGroup", true) => &["isAnyOf", "isNoneOf"],
        _ => &[],
    }
}

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    for constraint in policy.constraints() {
        let wanted = allowed(constraint.name, policy.is_2025);
        let Some(operator) = member(constraint.value, "operator").filter(|_| !wanted.is_empty())
        else {
            continue;
        };
        let (value, found) =
            string(operator.value).unwrap_or((operator.value, operator.value.raw()));
        if !wanted.contains(&local(found)) {
            let profile = if policy.is_2025 { "2025/9" } else { "24.05" };
            let list = if wanted == ["eq"] { "" } else { " and a list" };
            cx.report(
                &RULE,
                value,
                format!("{} cannot have the operator {}", constraint.name, quote(found)),
            )
            .help(format!("profile {profile} wants {}{list}", join(wanted, "or")));
        }
    }
}
