use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/context",
    level: Level::Error,
    summary: "A message's context is malformed, or names the other direction.",
    why: "The header's model demands a URN or domain-subdomain-object:version, which corresponds \
          to the content.",
    reference: "Unique ID Push API 2.0.0",
    example: Example::set("UniqueIdPush", "/header/context", r#""push""#),
    trigger: Trigger::On(&[Role::Push], check),
};

fn check(cx: &mut Context, message: Value) {
    let value = message.get("header").and_then(|header| header.get("context"));
    let Some((value, text)) = value.zip(value.and_then(Value::as_str)) else { return };
    let (wanted, other) = match notification::is_to_child(message) {
        true => (notification::TO_CHILD, "ConnectToParent"),
        false => (notification::TO_PARENT, "ConnectToChild"),
    };
    let (name, version) =
        text.split('#').next().and_then(|text| text.rsplit_once(':')).unwrap_or_default();
    let is_named =
        name.starts_with("urn:") || name.split('-').filter(|part| !part.is_empty()).count() >= 3;
    let complaint = match is_named && version.starts_with(|first: char| first.is_ascii_digit()) {
        false => "is not a name with a version",
        true if text.contains(other) => "names the other direction than the items do",
        true => return,
    };
    cx.report(&RULE, value, format!("the context {} {complaint}", quote(text)))
        .help(format!("write \"{wanted}\""))
        .replace(value, wanted, Some("the items are right"));
}
