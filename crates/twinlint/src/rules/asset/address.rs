use crate::model::asset::{Asset, HTTP_DATA, settings};
use crate::model::endpoint::is_url;
use crate::model::linked_data::{local, member, string};
use crate::rules::linked_data::respelt;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/address",
    level: Level::Error,
    summary: "An asset's dataAddress has no type, or an HttpData address has no baseUrl.",
    why: "The connector refuses such an asset, or cannot reach the backend when a partner calls.",
    reference: "Connector management API v3",
    example: Example::remove("Asset", "/dataAddress/baseUrl"),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    let Some(address) = asset.address() else { return };
    if address.kind() != Type::Object {
        cx.report(&RULE, address, format!("the dataAddress is {}", describe(address)))
            .help("give an object with a type and a baseUrl");
        return;
    }
    let settings = settings(address);
    let Some((value, kind)) =
        text(cx, settings, "type", "write \"HttpData\" for a backend on HTTP")
    else {
        return;
    };
    if kind == HTTP_DATA {
        let help = "give the backend's address, such as https://backend.example/parts";
        // The message does not repeat it, since it may hold a secret.
        if let Some((value, _)) =
            text(cx, settings, "baseUrl", help).filter(|(_, url)| !is_url(url))
        {
            cx.report(&RULE, value, "the baseUrl is not an HTTP URL".to_owned()).help(help);
        }
    } else if closest(kind, [HTTP_DATA]).is_some() || kind.eq_ignore_ascii_case("http") {
        cx.report(&RULE, value, format!("there is no address type {}", quote(kind)))
            .help("did you mean HttpData?")
            .replace(value, HTTP_DATA, None);
    }
}

/// A setting that has to be there as a text.
fn text<'a>(
    cx: &mut Context,
    settings: Value<'a>,
    name: &'static str,
    help: &str,
) -> Option<(Value<'a>, &'a str)> {
    let Some(given) = member(settings, name) else {
        let slip = settings.members().find(|found| closest(local(found.name()), [name]).is_some());
        let finding = cx.report_missing(&RULE, settings, name).help(help);
        if let Some(slip) = slip {
            finding
                .span(slip.key.span())
                .help(format!("did you mean it by {}?", quote(slip.name())))
                .replace(slip.key, &respelt(slip.name(), name), None);
        }
        return None;
    };
    let found = string(given.value).filter(|(_, text)| !text.trim().is_empty());
    if found.is_none() {
        cx.report(&RULE, given.value, format!("\"{name}\" is {}", describe(given.value)))
            .help(help);
    }
    found
}
