use crate::model::asset::{Asset, PUSH_TO_PARENT};
use crate::model::linked_data;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/version",
    level: Level::Error,
    summary: "An asset's cx-common:version is missing or wrong.",
    why: "It is the version of the API as X.Y, and 2.0 for connect-to-parent notifications.",
    reference: "CX-0127 §4.1.4",
    example: Example::replace("Asset", r#""2.0""#, r#""2.0.0""#),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    if !asset.is_ours() {
        return;
    }
    let is_push = asset.declared_type().is_some_and(|declared| declared.name == PUSH_TO_PARENT);
    let help =
        if is_push { "write \"2.0\"" } else { "give the API's version as text, such as \"3.0\"" };
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_right = |text: &str| {
        if is_push {
            text == "2.0"
        } else {
            text.split_once('.').is_some_and(|(major, minor)| is_number(major) && is_number(minor))
        }
    };
    let finding = match asset.version().map(|member| member.value) {
        None => cx.report_missing(&RULE, asset.properties, "cx-common:version"),
        Some(value) if linked_data::string(value).is_some_and(|(_, text)| is_right(text)) => return,
        Some(value) => cx.report(&RULE, value, format!("the version is {}", describe(value))),
    };
    finding.help(help).reference(if is_push { RULE.reference } else { "CX-0127 §2.1.3" });
}
