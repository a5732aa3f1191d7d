use crate::model::asset;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/outdated-form",
    level: Level::Warning,
    summary: "An asset has the asset:prop: form of the Traceability KIT.",
    why: "Partners on CX-0127 2.x search for dct:type and cx-common:version, and will not find it.",
    reference: "CX-0127 §4.1.3",
    example: Example::set(
        "Asset",
        "/properties",
        r#"{"asset:prop:type": "notification.trace.uniqueidpush", "asset:prop:notificationtype": "uniqueidpush", "asset:prop:notificationmethod": "receive"}"#,
    ),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let properties = asset::properties(document);
    if asset::has_kit_form(properties) {
        cx.report_start(&RULE, properties, "these properties have the KIT's older form".to_owned())
            .help("add dct:type and cx-common:version, as `twinlint example Asset` shows");
    }
}
