use crate::model::{connector, linked_data};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/kind",
    level: Level::Error,
    summary: "An asset's dct:type is missing, misspelt, or plain text.",
    why: "Partners find the notification endpoint or the submodel by this type, written as an \
          object with @id.",
    reference: "CX-0127 §4.1.3",
    example: Example::replace("Asset", "ParentNotification", "ParentNotifications"),
    trigger: Trigger::On(&[Role::Asset], check),
};

const KNOWN: [&str; 5] = [
    "UniqueIdPushConnectToParentNotification",
    "UniqueIdPushConnectToChildNotification",
    "Submodel",
    "SubmodelBundle",
    "DigitalTwinRegistry",
];

fn check(cx: &mut Context, asset: Value) {
    let properties = connector::properties(asset);
    if connector::has_kit_form(properties) {
        return check_kit_form(cx, properties);
    }
    if !connector::has_current_form(asset) {
        return;
    }
    let Some((member, value, name)) = connector::asset_type(asset) else {
        let kind = if linked_data::member(properties, "semanticId").is_some() {
            KNOWN[2]
        } else {
            KNOWN[0]
        };
        cx.report_missing(&RULE, properties, "dct:type")
            .help(format!("add it, such as {{\"@id\": \"cx-taxo:{kind}\"}}"));
        return;
    };
    let is_push = name.to_ascii_lowercase().contains("uniqueidpush");
    if let Some(meant) =
        closest(name, KNOWN).or(is_push.then_some(KNOWN[0])).filter(|meant| *meant != name)
    {
        cx.report(&RULE, value, format!("there is no asset type {}", quote(name)))
            .help(format!("did you mean {meant}?"));
    } else if member.value.kind() == Type::String {
        let span = value.span();
        let edits = vec![
            Edit::new(span.start..span.start, "{\"@id\": "),
            Edit::new(span.end..span.end, "}"),
        ];
        cx.report(
            &RULE,
            value,
            "the type is plain text, in which no prefix is expanded".to_owned(),
        )
        .help("write it as an object with @id")
        .fix("put it under @id", None, edits);
    }
}

fn check_kit_form(cx: &mut Context, properties: Value) {
    let wanted = [
        ("asset:prop:type", "notification.trace.uniqueidpush"),
        ("asset:prop:notificationtype", "uniqueidpush"),
        ("asset:prop:notificationmethod", "receive"),
    ];
    // Quality notifications and submodels had this form too.
    if !properties.raw().to_ascii_lowercase().contains("uniqueid") {
        return;
    }
    for (name, text) in
        wanted.into_iter().filter(|(name, text)| properties.text(name) != Some(text))
    {
        let finding = match properties.get(name) {
            Some(value) => cx.report(&RULE, value, format!("\"{name}\" is {}", describe(value))),
            None => cx.report_missing(&RULE, properties, name),
        };
        finding.help(format!("write \"{text}\"")).reference("Traceability KIT, EDC Asset");
    }
}
