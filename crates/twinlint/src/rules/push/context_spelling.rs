use super::context::{given, known_as};
use crate::model::notification::Operation;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/context-spelling",
    level: Level::Warning,
    summary: "A message's context is spelt in an unusual way.",
    why: "Receivers compare it letter for letter. The OpenAPI file's own example leaves out API, which \
          the contexts of the Digital Twin Event API have.",
    reference: "Digital Twin Event API 3.0.0",
    example: Example::replace("DigitalTwinEvent", "EventAPI", "Event"),
    trigger: Trigger::On(&[Role::Push, Role::Event], check),
};

fn check(cx: &mut Context, message: Value) {
    let Some((value, text)) = given(message) else { return };
    let Some(known) = known_as(text, Operation::of(message)) else { return };
    if text.split(':').next() != known.split(':').next() {
        cx.report(&RULE, value, format!("the context {} is usually spelt otherwise", quote(text)))
            .help(format!("write \"{known}\""))
            .replace(value, known, Some("the receiver expects the usual spelling"));
    }
}
