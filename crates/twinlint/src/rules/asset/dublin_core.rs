use crate::model::asset::Asset;
use crate::model::namespaces::{DUBLIN_CORE, DUBLIN_CORE_HTTPS};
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

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    let Some(member) = asset.declared_type().map(|declared| declared.member) else { return };
    if asset.context.expand(member.name()).is_some_and(|iri| iri.starts_with(DUBLIN_CORE_HTTPS)) {
        cx.report(&RULE, member.key, format!("{} is in {DUBLIN_CORE_HTTPS}", quote(member.name())))
            .help(format!(
                "declare it as {DUBLIN_CORE}, which consumers that follow CX-0002 search for"
            ));
    }
}
