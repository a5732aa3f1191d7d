use crate::model::asset::{Asset, HTTP_DATA, settings};
use crate::model::linked_data::{member, string, string_of};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/proxy",
    level: Level::Warning,
    summary: "An HttpData address does not pass on what the asset's consumers send.",
    why: "The data plane calls the bare baseUrl with GET, unless a switch has the text \"true\". \
          A submodel needs the path, a registry the path and the query, and a notification \
          endpoint the method and the body.",
    reference: "Connector management API v3",
    example: Example::set("Asset", "/dataAddress/proxyBody", r#""false""#),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    let (Some(kind), Some(settings)) = (asset.kind(), asset.address().map(settings)) else {
        return;
    };
    let text = |name| string_of(settings, name).map(|(_, text)| text);
    // An address without these has a worse fault.
    if text("type") != Some(HTTP_DATA) || text("baseUrl").is_none() {
        return;
    }
    for &(switch, passed) in kind.proxies() {
        let given = member(settings, switch).map(|found| found.value);
        let is_on =
            given.and_then(string).is_some_and(|(_, text)| text.eq_ignore_ascii_case("true"));
        if is_on || (switch == "proxyMethod" && text("method") == Some("POST")) {
            continue;
        }
        let message = format!("the connector will not pass on {passed}");
        let finding = match given {
            None => cx.report_start(&RULE, settings, message).child(switch),
            Some(value) if value.as_bool() == Some(true) => cx
                .report(
                    &RULE,
                    value,
                    format!("\"{switch}\" is true, but the connector reads a text"),
                )
                .replace(value, "true", None),
            Some(value) => cx.report(&RULE, value, message),
        };
        finding.help(format!("write \"{switch}\": \"true\""));
    }
}
