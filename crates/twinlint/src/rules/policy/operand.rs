use super::support::read;
use crate::model::linked_data::member;
use crate::model::policy::{Constraint, Place, Profile};
use crate::rules::linked_data::respelt;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/operand",
    level: Level::Error,
    summary: "A leftOperand is misspelt, or belongs in another section or kind of policy.",
    why: "Profile 2025/9 lists its operands, each with its place. An access policy may test only \
          the membership, the framework agreement and the partner.",
    reference: "CX-0127 §2.1.3, CX-0152 §2.1",
    example: Example::replace("Policy", r#""UsagePurpose""#, r#""UsagePurpos""#),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    for statement in &policy.statements {
        for constraint in &statement.constraints {
            check_operand(cx, policy.profile, statement.place, constraint);
        }
    }
}

fn check_operand(cx: &mut Context, profile: Profile, place: Place, constraint: &Constraint) {
    let (name, is_2025) = (constraint.name, profile == Profile::V2025_9);
    let Some((left, written)) = constraint.left else {
        if let Some(left) = member(constraint.value, "leftOperand") {
            cx.report(&RULE, left.value, format!("the leftOperand is {}", describe(left.value)))
                .help("give the name of an operand");
        }
        return;
    };
    match (profile.operand(name), meant(profile, name)) {
        (Some(operand), _) if is_2025 && !operand.places.contains(&place) => {
            let places: Vec<_> = operand.places.iter().map(|place| place.words()).collect();
            cx.report(&RULE, left, format!("{} does not belong in {}", quote(name), place.words()))
                .help(format!("move it to {}", join(&places, "or")));
        }
        (None, Some(meant)) => {
            cx.report(&RULE, left, format!("{} is no operand", quote(name)))
                .help(format!("did you mean {meant}?"))
                .replace(
                    left,
                    &respelt(written, meant),
                    (!same_letters(name, meant)).then_some("it was meant"),
                );
        }
        (None, None) if is_2025 => {
            let here = profile.operands().iter().filter(|operand| operand.places.contains(&place));
            let names: Vec<_> = here.map(|operand| operand.name).take(4).collect();
            cx.report(&RULE, left, format!("{} is no operand of profile 2025/9", quote(name)))
                .help(format!("use one that the profile lists, such as {}", join(&names, "or")));
        }
        _ => {}
    }
}

/// The operand that a name is a slip for.
pub fn meant(profile: Profile, name: &str) -> Option<&'static str> {
    let names = profile.operands().iter().map(|operand| operand.name);
    // The published context has this term, and no schema has.
    let unpublished =
        (name == "WarrantyDuration").then(|| profile.operand("WarrantyDurationMonths"));
    closest(name, names).or(unpublished.flatten().map(|operand| operand.name))
}
