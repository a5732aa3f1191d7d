use super::support::read_2025;
use crate::rules::linked_data::respelt;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/logic",
    level: Level::Error,
    summary: "Constraints are joined by something other than and.",
    why: "Profile 2025/9 has no or, xone or andSequence. A choice among values is one constraint \
          with isAnyOf.",
    reference: "CX-0152 §2.1",
    example: Example::replace("Policy", r#""and""#, r#""andSequence""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read_2025(cx, document) else { return };
    let joins = policy.statements.iter().flat_map(|statement| &statement.joins);
    for logic in joins.filter(|logic| logic.name() != "and") {
        let key = logic.member.key;
        let finding = cx.report(&RULE, key, format!("profile 2025/9 has no \"{}\"", logic.name()));
        finding.help("join constraints with \"and\", and list alternatives under isAnyOf");
        if logic.parts().len() == 1 && logic.value.members().count() == 1 {
            finding.replace(key, &respelt(logic.member.name(), "and"), None);
        }
    }
}
