use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/event-type",
    level: Level::Warning,
    summary: "An event's type is not CreateSubmodel, UpdateSubmodel or DeleteSubmodel.",
    why: "The API takes any text, but names only these three, so a receiver knows no other.",
    reference: "Digital Twin Event API 3.0.0",
    example: Example::replace("DigitalTwinEvent", "UpdateSubmodel", "Changed"),
    trigger: Trigger::On(&[Role::Event], check),
};

const TYPES: Format = Format::OneOf(&["CreateSubmodel", "UpdateSubmodel", "DeleteSubmodel"]);

fn check(cx: &mut Context, message: Value) {
    for value in notification::events(message).filter_map(|event| event.get("eventType")) {
        if let Some(text) = value.as_str().filter(|text| !TYPES.accepts(text)) {
            cx.report_format(
                &RULE,
                value,
                TYPES,
                format!("there is no event type {}", quote(text)),
            );
        }
    }
}
