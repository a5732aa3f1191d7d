use crate::model::connector::Policy;
use crate::model::linked_data::{local, member, string_of};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/value",
    level: Level::Error,
    summary: "A constraint compares with a value that its operand cannot have.",
    why: "Membership is active, a partner is a BPNL, a framework agreement has a name and a \
          version, and the operators for sets need a list.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace("Policy", "DataExchangeGovernance:1.0", "DataExchangeGovernance"),
    trigger: Trigger::On(&[Role::Policy], check),
};

const AGREEMENT_2025: &str = "DataExchangeGovernance:1.0";

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    for constraint in policy.constraints() {
        let Some(right) = member(constraint.value, "rightOperand").map(|member| member.value)
        else {
            continue;
        };
        let (name, values) = (constraint.name, constraint.values());
        let operators = super::operator::allowed(name, policy.is_2025);
        let has_right_operator = string_of(constraint.value, "operator")
            .is_some_and(|(_, found)| operators.contains(&local(found)));
        let wants_list = operators != ["eq"];
        if has_right_operator
            && (values.is_empty()
                || if wants_list { right.kind() != Type::Array } else { values.len() > 1 })
        {
            let help = if wants_list { "give a list of one text or more" } else { "give one text" };
            cx.report(&RULE, right, format!("{name} is compared with {}", describe(right)))
                .help(help);
        }
        for (value, text) in values {
            let wanted = match name {
                "Membership" if text != "active" => "\"active\"",
                "BusinessPartnerNumber" if !bpn::is_bpnl(text) => "a BPNL",
                "FrameworkAgreement" if policy.is_2025 && text != AGREEMENT_2025 => AGREEMENT_2025,
                "FrameworkAgreement" if !text.contains(':') => {
                    "a name and a version, such as DataExchangeGovernance:1.0"
                }
                "UsagePurpose" | "ContractReference" if text.trim().is_empty() => {
                    "a text that is not blank"
                }
                _ => continue,
            };
            cx.report(&RULE, value, format!("{name} cannot be {}", quote(text)))
                .help(format!("give {wanted}"));
        }
    }
}
