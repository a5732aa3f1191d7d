use super::support::read;
use crate::model::policy::{Operand, Values, takes_list};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/value",
    level: Level::Error,
    summary: "A constraint compares with a value that its operand cannot have.",
    why: "Most operands have a fixed list of values. A partner is a BPNL, a framework agreement \
          is a published one with its version, and eq takes one value.",
    reference: "CX-0127 §2.1.3, CX-0152 §2.1",
    example: Example::replace("Policy", "DataExchangeGovernance:1.0", "DataExchangeGovernance"),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    for (constraint, operand) in policy.known_constraints() {
        let Some(right) = constraint.right() else { continue };
        let operator = constraint.operator().filter(|found| operand.operators.contains(found));
        let count = constraint.values().count();
        if count == 0 {
            cx.report(&RULE, right, format!("{} is compared with an empty list", operand.name))
                .help(format!("give {}", operand.values.words()));
        } else if let Some(operator) = operator.filter(|found| count > 1 && !takes_list(found)) {
            cx.report(
                &RULE,
                right,
                format!("{operator} compares {} with {count} values", operand.name),
            )
            .help("give one value");
        }
        for value in constraint.values() {
            if !fits(operand, value, policy.is_2025()) {
                report(cx, operand, value);
            } else if operand.values == Values::Moment {
                cx.run_checks(Role::Moment, value);
            }
        }
    }
}

/// Whether either judge takes it.
pub fn fits(operand: &Operand, value: Value, is_2025: bool) -> bool {
    let Some(text) = value.as_str() else {
        return operand.values == Values::Count
            && value.as_f64().is_some_and(|number| number.fract() == 0.0);
    };
    match operand.values {
        // The sample of profile 24.05 starts an agreement's name in lower case.
        Values::OneOf(names) if !is_2025 && operand.name == "FrameworkAgreement" => names
            .iter()
            .any(|name| name.eq_ignore_ascii_case(text) && name.get(1..) == text.get(1..)),
        Values::OneOf(choices) => choices.contains(&text),
        Values::Text(_) => is_2025 || !text.trim().is_empty(),
        Values::Bpnl => bpn::is_bpnl(text) && !(is_2025 && text.contains(char::is_lowercase)),
        Values::Moment => is_moment(text),
        Values::Count => {
            matches!(text.as_bytes(), [b'1'..=b'9', rest @ ..] if rest.iter().all(u8::is_ascii_digit))
        }
    }
}

fn is_moment(text: &str) -> bool {
    let outline: String =
        text.chars().map(|sign| if sign.is_ascii_digit() { '0' } else { sign }).collect();
    matches!(outline.strip_prefix("0000-00-00T00:00:00"), Some("Z" | "+00:00" | "-00:00"))
}

fn report(cx: &mut Context, operand: &Operand, value: Value) {
    let text = value.as_str();
    let shown = text.map_or_else(|| describe(value), quote);
    let finding = cx.report(&RULE, value, format!("{} cannot be {shown}", operand.name));
    let Some(text) = text else {
        finding.help(format!("give {}", operand.values.words()));
        return;
    };
    let listed = operand.values.listed().iter().copied();
    let unversioned = || listed.clone().find(|choice| choice.split(':').next() == Some(text));
    match (operand.values, closest(text, listed.clone()).or_else(unversioned)) {
        (Values::Text(_), _) => finding.help("give a text that is not blank"),
        (Values::Bpnl, _) if bpn::is_bpnl(text) => finding.help("write a BPNL in capitals"),
        (_, Some(meant)) => finding.help(format!("did you mean {meant}?")).replace(
            value,
            meant,
            (!same_letters(text, meant)).then_some("it was meant"),
        ),
        (values, None) => finding.help(format!("give {}", values.words())),
    };
}
