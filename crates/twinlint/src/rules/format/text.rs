use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/text",
    level: Level::Error,
    summary: "A name, a note or a version is too long, empty or malformed.",
    why: "Registries and receivers refuse what their OpenAPI files do not allow.",
    reference: "",
    example: Example::set("ShellDescriptor", "/idShort", r#""coolant pump""#),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, slot: Slot, format: Format, value: Value, text: &str) {
    let message = match (format, text.chars().count()) {
        (_, 0) => format!("{slot} is empty"),
        (Format::AtMost(most) | Format::Name(most), length) if length > most.into() => {
            format!("{slot} has {length} characters")
        }
        _ => format!("{slot} cannot be {}", quote(text)),
    };
    cx.report_format(&RULE, value, format, message);
}
