use super::support::read;
use crate::model::linked_data::{each, local, member, string};
use crate::rules::linked_data::respelt;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/action",
    level: Level::Error,
    summary: "An action is not exactly use or access.",
    why: "A connector compares it letter for letter, and skips a rule whose action it does not \
          know. Only an access policy has the action access, and no catalogue shows one.",
    reference: "CX-0152 §2.2, §2.3",
    example: Example::set("Policy", "/permission/0/action", r#""USE""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    for statement in &policy.statements {
        // Profile 24.05 leaves the action of a prohibition or an obligation to the parties.
        let is_checked = policy.is_2025() || statement.is_permission();
        let given = member(statement.value, "action")
            .filter(|found| is_checked && !each(found.value).is_empty());
        let Some(given) = given.map(|found| found.value) else { continue };
        let Some((value, text)) = string(given) else {
            cx.report(&RULE, given, format!("the action is {}", describe(given))).help(HELP);
            continue;
        };
        let allowed = if statement.is_permission() && !policy.is_offered {
            &["use", "access"][..]
        } else {
            &["use"]
        };
        if allowed.contains(&local(text)) {
            continue;
        }
        let holder = match statement.is_permission() {
            true if policy.is_offered => "an offer",
            true => "a permission",
            false => statement.place.words(),
        };
        let finding =
            cx.report(&RULE, value, format!("the action of {holder} cannot be {}", quote(text)));
        finding.help(HELP);
        if let Some(meant) =
            allowed.iter().find(|known| known.eq_ignore_ascii_case(local(text).trim()))
        {
            finding.replace(value, &respelt(text, meant), None);
        }
    }
}

const HELP: &str = "write \"use\"; in profile 2025/9 an access policy's permission has \"access\"";
