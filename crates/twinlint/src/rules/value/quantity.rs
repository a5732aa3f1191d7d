use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "value/quantity",
    level: Level::Warning,
    summary: "A quantity is zero or less.",
    why: "A link says that some of one part is in another.",
    reference: "",
    example: Example::set("SingleLevelBomAsBuilt", "/childItems/0/quantity/value", "0"),
    trigger: Trigger::On(&[Role::Amount], check),
};

fn check(cx: &mut Context, amount: Value) {
    let starts_positive =
        matches!(amount.raw().as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', b'0'..=b'9' | b'.', ..]);
    if !starts_positive && amount.as_f64().is_some_and(|number| number <= 0.0) {
        cx.report(
            &RULE,
            amount,
            format!("the quantity is {}, which is not above zero", describe(amount)),
        )
        .help("correct it, or remove the link");
    }
}
