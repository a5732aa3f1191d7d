use crate::model::connector::Policy;
use crate::model::linked_data::member;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/operand",
    level: Level::Error,
    summary: "A leftOperand is misspelt, or belongs in the other kind of policy.",
    why: "Profile 2025/9 lists its operands. An access policy may test only the membership, the \
          framework agreement and the partner.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace("Policy", r#""UsagePurpose""#, r#""UsagePurpos""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

const FOR_ACCESS: [&str; 4] =
    ["BusinessPartnerNumber", "BusinessPartnerGroup", "FrameworkAgreement", "Membership"];
const FOR_USAGE: &str = "FrameworkAgreement Membership UsagePurpose ContractReference AffiliatesBpnl AffiliatesRegion \
    ConfidentialInformationMeasures ConfidentialInformationSharing ContractTermination DataFrequency \
    DataUsageEndDate DataUsageEndDefinition DataUsageEndDurationDays ExclusiveUsage \
    JurisdictionLocation JurisdictionLocationReference Liability ManagedLegalEntityBpnl \
    ManagedLegalEntityRegion Precedence VersionChanges Warranty WarrantyDefinition WarrantyDuration \
    WarrantyDurationMonths";

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    for permission in &policy.permissions {
        for constraint in &permission.constraints {
            let (Some((left, _)), name) = (constraint.left, constraint.name) else {
                if let Some(left) = member(constraint.value, "leftOperand") {
                    cx.report(
                        &RULE,
                        left.value,
                        format!("the leftOperand is {}", describe(left.value)),
                    )
                    .help("give the name of an operand");
                }
                continue;
            };
            let is_allowed = if permission.is_access {
                FOR_ACCESS.contains(&name)
            } else {
                FOR_USAGE.split(' ').any(|known| known == name)
            };
            let (message, help) =
                match closest(name, FOR_ACCESS.into_iter().chain(FOR_USAGE.split(' '))) {
                    Some(meant) if meant != name => {
                        ("is no operand", format!("did you mean {meant}?"))
                    }
                    _ if is_allowed || !policy.is_2025 => continue,
                    Some(_) if permission.is_access => (
                        "does not belong in an access policy",
                        "move it to the usage policy".to_owned(),
                    ),
                    Some(_) => (
                        "does not belong in a usage policy",
                        "move it to a policy with the action \"access\"".to_owned(),
                    ),
                    None => (
                        "is no operand of a permission in profile 2025/9",
                        "use one that the profile lists".to_owned(),
                    ),
                };
            cx.report(&RULE, left, format!("{} {message}", quote(name))).help(help);
        }
    }
}
