use crate::model::{connector, linked_data};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/dublin-core",
    level: Level::Warning,
    summary: "The prefix dct leads to https://purl.org, not to http://purl.org.",
    why: "CX-0127's example has https, and CX-0002 has http. To JSON-LD these are different names, \
          so a search for one misses the other.",
    reference: "CX-0002",
    example: Example::replace("Asset", "http://purl", "https://purl"),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, asset: Value) {
    let Some((member, ..)) = connector::asset_type(asset) else { return };
    if linked_data::Context::of(&[asset])
        .expand(member.name())
        .is_some_and(|iri| iri == "https://purl.org/dc/terms/type")
    {
        cx.report(&RULE, member.key, format!("{} is in https://purl.org/dc/terms/", quote(member.name())))
            .help("declare it as http://purl.org/dc/terms/, which consumers that follow CX-0002 search for");
    }
}
