use crate::model::asset::{Asset, AssetKind, AssetType, aspect, has_kit_form};
use crate::rules::linked_data::{put_under_id, respelt};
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

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    if has_kit_form(asset.properties) {
        return check_kit_form(cx, asset.properties);
    }
    if !asset.is_ours() {
        return;
    }
    let Some(AssetType { member, value, name }) = asset.declared_type() else {
        let kind = if aspect(document).is_some() { AssetKind::Submodel } else { AssetKind::Push };
        cx.report_missing(&RULE, asset.properties, "dct:type")
            .help(format!("add it, such as {{\"@id\": \"cx-taxo:{}\"}}", kind.type_name()));
        return;
    };
    if let Some(meant) = asset.meant_type().filter(|meant| *meant != name) {
        cx.report(&RULE, value, format!("there is no asset type {}", quote(name)))
            .help(format!("did you mean {meant}?"))
            .replace(
                value,
                &respelt(value.as_str().unwrap_or_default(), meant),
                Some("it was meant"),
            );
    } else if member.value.kind() == Type::String {
        let message = "the type is plain text, in which no prefix is expanded".to_owned();
        put_under_id(cx.report(&RULE, value, message), value);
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
