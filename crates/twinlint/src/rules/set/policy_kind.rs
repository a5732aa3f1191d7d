use crate::model::policy::PolicyKind;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/policy-kind",
    level: Level::Error,
    summary: "A contract definition has a usage policy for access, or an access policy for usage.",
    why: "The one says who sees the offer, and the other carries the framework agreement and the \
          purpose.",
    reference: "CX-0127 §2.1.3",
    example: Example::Set(&[ACCESS, CONTRACT.with(&[("/contractPolicyId", ACCESS_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for contract in &set.contracts {
        for (named, wrong, words, help) in [
            (
                contract.access_policy,
                PolicyKind::Usage,
                "a usage",
                "name the policy that says who may see the offer",
            ),
            (
                contract.usage_policy,
                PolicyKind::Access,
                "an access",
                "name a policy with a FrameworkAgreement and a UsagePurpose",
            ),
        ] {
            let Some(policy) = set.policy_with_id(named.text).filter(|it| it.kind == Some(wrong))
            else {
                continue;
            };
            let message = format!(
                "{} is {words} policy ({})",
                quote(set.symbols.text(named.text)),
                set.elsewhere(policy.id.place)
            );
            cx.report(&RULE, named.place, About::Document, message, help);
        }
    }
}
