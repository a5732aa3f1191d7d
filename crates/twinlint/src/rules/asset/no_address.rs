use crate::model::asset::Asset;
use crate::model::linked_data::type_name;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/no-address",
    level: Level::Warning,
    summary: "An asset has no dataAddress.",
    why: "The management API refuses an asset without one. A dataset in a catalogue never shows \
          it, and CX-0127's example leaves it out, so only a document with the @type Asset is \
          asked for it.",
    reference: "Connector management API v3",
    example: Example::remove("Asset", "/dataAddress"),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    if type_name(document) == "Asset" && Asset::within(cx.outer, document).address().is_none() {
        cx.report_missing(&RULE, document, "dataAddress")
            .help("add one with the type HttpData and the backend's baseUrl");
    }
}
