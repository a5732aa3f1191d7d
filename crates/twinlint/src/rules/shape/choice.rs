use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "shape/enum",
    level: Level::Error,
    summary: "A value is not one of those that the model lists.",
    why: "Receivers map these values to their own, and compare them letter for letter.",
    reference: "",
    example: Example::set(
        "SerialPart",
        "/manufacturingInformation/sites/0/function",
        r#""Production""#,
    ),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, slot: Slot, format: Format, value: Value, text: &str) {
    cx.report_format(&RULE, value, format, format!("{slot} cannot be {}", quote(text)));
}
