use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/missing-policy",
    level: Level::Error,
    summary: "A contract definition names a policy that is not in the set.",
    why: "The connector takes the definition without a word, and then offers nothing.",
    reference: "CX-0127 §2.1.3",
    example: Example::Set(&[ACCESS, CONTRACT]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for contract in &set.contracts {
        cx.checked += 1;
        for named in [contract.access_policy, contract.usage_policy] {
            let Some(id) = set.symbols.some(named.text) else { continue };
            if set.policy_with_id(named.text).is_none() {
                let message = format!("there is no policy {}", quote(id));
                let help = "add its definition to the set, or correct the ID";
                cx.report(&RULE, named.place, About::Document, message, help);
            }
        }
    }
}
