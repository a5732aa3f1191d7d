use crate::model::asset::Asset;
use crate::model::linked_data::member;
use crate::model::namespaces::{COMMON, DUBLIN_CORE, DUBLIN_CORE_HTTPS, SEMANTICS, TAXONOMY};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "asset/namespace",
    level: Level::Error,
    summary: "A prefix is not declared, or leads to the wrong namespace.",
    why: "Partners search the catalogue for the full IRI. A prefix means only what @context says.",
    reference: "CX-0127 §4.1.3",
    example: Example::replace("Asset", "ontology/common#", "common#"),
    trigger: Trigger::On(&[Role::Asset], check),
};

fn check(cx: &mut Context, document: Value) {
    let asset = Asset::within(cx.outer, document);
    if !asset.is_ours() {
        return;
    }
    // The first namespace is the one to recommend.
    let mut expect = |value: Value, namespaces: &[&str]| {
        let name = value.as_str().unwrap_or_default();
        if !namespaces.iter().any(|namespace| asset.context.is_in(name, namespace)) {
            cx.report(&RULE, value, asset.context.meaning(name))
                .help(format!("give it a prefix that @context declares as {}", namespaces[0]));
        }
    };
    if let Some(declared) = asset.declared_type() {
        expect(declared.member.key, &[DUBLIN_CORE, DUBLIN_CORE_HTTPS]);
        expect(declared.value, &[TAXONOMY]);
    }
    if let Some(version) = asset.version() {
        expect(version.key, &[COMMON]);
    }
    if let Some(aspect) = member(asset.properties, "semanticId") {
        expect(aspect.key, &[SEMANTICS]);
    }
}
