use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/battery-code",
    level: Level::Error,
    summary: "A traction battery code is malformed.",
    why: "The code has fixed places for the maker, the product type, the chemistry, the day of making and a serial \
        number.",
    reference: "",
    example: Example::set("TractionBatteryCode", "/tractionBatteryCode", r#""T1LMB07A""#),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, value: Value, text: &str) {
    let complaint = match text.chars().count() {
        19 | 24 => "has a character that its place does not allow".to_owned(),
        length => format!("has {length} characters"),
    };
    cx.report_format(
        &RULE,
        value,
        Format::BatteryCode,
        format!("the battery code {} {complaint}", quote(text)),
    );
}
