use crate::model::families::DIGITAL_TWIN_EVENT;
use crate::model::notification::Operation;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/context",
    level: Level::Error,
    summary: "A message's context does not exist, or is that of another operation.",
    why: "Receivers pick the handler by it. The header's model demands a name and a version that \
          correspond to the content.",
    reference: "Unique ID Push API 2.0.0",
    example: Example::set("UniqueIdPush", "/header/context", r#""push""#),
    trigger: Trigger::On(&[Role::Push, Role::Event], check),
};

fn check(cx: &mut Context, message: Value) {
    let Some((value, text)) = given(message) else { return };
    let operation = Operation::of(message);
    if known_as(text, operation).is_some() || names_the_usage(text, operation) {
        return;
    }
    let complaint = match Operation::ALL.into_iter().any(|other| known_as(text, other).is_some()) {
        true if operation.is_push() && text.contains("Connect") => {
            "names the other direction than the items do"
        }
        true => "names another operation than the content shows",
        false => "does not exist",
    };
    let is_event = cx.model.family == &DIGITAL_TWIN_EVENT || text.contains("Event");
    let wanted =
        operation.contexts().next().filter(|_| !is_event).unwrap_or(operation.event_context());
    cx.report(&RULE, value, format!("the context {} {complaint}", quote(text)))
        .help(format!("write \"{wanted}\""))
        .replace(value, wanted, Some("the content is right"));
}

pub fn given(message: Value<'_>) -> Option<(Value<'_>, &str)> {
    let value = message.get("header")?.get("context")?;
    Some((value, value.as_str()?))
}

/// The operation's context that a text stands for, however it is spelt.
pub fn known_as(text: &str, operation: Operation) -> Option<&'static str> {
    let (name, version) = text.split_once(':')?;
    operation.contexts().find(|known| {
        let (known_name, known_version) = known.split_once(':').unwrap_or_default();
        // The header's model lets the major version stand for all, as in 2.x.x.
        let is_major = version
            .strip_prefix(&known_version[..1])
            .is_some_and(|rest| matches!(rest, "" | ".x.x"));
        (version == known_version || is_major)
            && (name.eq_ignore_ascii_case(known_name)
                || name.eq_ignore_ascii_case(&known_name.replace("API", "")))
    })
}

/// The header's model wants the URN where an aspect model describes the content.
fn names_the_usage(text: &str, operation: Operation) -> bool {
    operation == Operation::ConnectToChild
        && text.starts_with("urn:")
        && descriptor::aspect_named(&text.replace(".x.x", ".0.0"))
            .is_some_and(|named| matches!(named.model.subject(), Subject::Usage(_)))
}
