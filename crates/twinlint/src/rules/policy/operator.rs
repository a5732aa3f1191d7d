use super::support::read;
use crate::model::linked_data::{local, member, string};
use crate::model::policy::takes_list;
use crate::rules::linked_data::respelt;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/operator",
    level: Level::Error,
    summary: "A constraint has an operator that its operand does not allow.",
    why: "Profile 24.05 compares with eq. In profile 2025/9 each operand has its own: isAnyOf \
          for purposes and partners, isAllOf for contracts, eq for most others.",
    reference: "CX-0127 §2.1.3, CX-0152 §2.1",
    example: Example::replace("Policy", "isAnyOf", "eq"),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    for (constraint, operand) in policy.known_constraints() {
        let Some(given) = member(constraint.value, "operator") else { continue };
        let (value, text) = string(given.value).unwrap_or((given.value, given.value.raw()));
        let (wanted, found) = (operand.operators, local(text));
        if wanted.contains(&found) {
            continue;
        }
        let list = if takes_list(wanted[0]) { " and a list" } else { "" };
        let finding = cx.report(
            &RULE,
            value,
            format!("{} cannot have the operator {}", operand.name, quote(text)),
        );
        finding.help(format!(
            "profile {} wants {}{list}",
            policy.profile.name(),
            join(wanted, "or")
        ));
        // With one value, these all ask the same.
        let same = ["eq", "isAnyOf", "isAllOf"];
        let is_same =
            same.contains(&found) && same.contains(&wanted[0]) && constraint.values().count() == 1;
        let meant =
            wanted.iter().find(|name| same_letters(name, found)).or(is_same.then_some(&wanted[0]));
        if let Some(meant) = meant {
            finding.replace(value, &respelt(text, meant), None);
        }
    }
}
