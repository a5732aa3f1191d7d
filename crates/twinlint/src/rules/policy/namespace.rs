use crate::model::connector::{PROFILE_2025, PROFILE_2405, Policy};
use crate::rules::asset::namespace::check_name;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/namespace",
    level: Level::Error,
    summary: "A Catena-X operand is not in the namespace of the policy's profile.",
    why: "Connectors know FrameworkAgreement and the others only by their full IRI, and a policy \
          keeps to one profile.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace(
        "Policy",
        r#""UsagePurpose""#,
        r#""https://example.org/UsagePurpose""#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    let namespace = if policy.is_2025 { PROFILE_2025 } else { PROFILE_2405 };
    for constraint in policy.constraints() {
        // Before 2025/9, the operands for partners belonged to the connector.
        if let (
            "FrameworkAgreement" | "UsagePurpose" | "ContractReference" | "Membership",
            Some((left, _)),
        ) = (constraint.name, constraint.left)
        {
            let is_term = !left.raw().contains(':') && policy.context.has_terms_of(namespace);
            if is_term {
                continue;
            }
            check_name(cx, &RULE, &policy.context, left, &[namespace]);
        }
    }
}
