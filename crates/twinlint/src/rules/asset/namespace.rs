use crate::model::{connector, linked_data};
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

fn check(cx: &mut Context, asset: Value) {
    if !connector::has_current_form(asset) {
        return;
    }
    let context = linked_data::Context::of(&[asset]);
    let mut expect =
        |name: Value, namespaces: &[&str]| check_name(cx, &RULE, &context, name, namespaces);
    if let Some((member, value, _)) = connector::asset_type(asset) {
        expect(member.key, &["http://purl.org/dc/terms/", "https://purl.org/dc/terms/"]);
        expect(value, &["https://w3id.org/catenax/taxonomy#"]);
    }
    if let Some(member) = connector::asset_version(asset) {
        expect(member.key, &["https://w3id.org/catenax/ontology/common#"]);
    }
    if let Some(member) = linked_data::member(connector::properties(asset), "semanticId") {
        expect(member.key, &["https://admin-shell.io/aas/3/0/HasSemantics/"]);
    }
}

/// The first namespace is the one to recommend.
pub fn check_name(
    cx: &mut Context,
    rule: &'static Rule,
    context: &linked_data::Context,
    name: Value,
    namespaces: &[&str],
) {
    let text = name.as_str().unwrap_or_default();
    let (iri, local) = (context.expand(text), linked_data::local(text));
    let is_right = iri
        .as_ref()
        .and_then(|iri| iri.strip_suffix(local))
        .is_some_and(|found| namespaces.contains(&found));
    if is_right || context.may_be_remote(text) {
        return;
    }
    let message = match iri {
        Some(iri) => format!("{} stands for {}", quote(text), quote(&iri)),
        None => format!("@context does not say what {} stands for", quote(text)),
    };
    cx.report(rule, name, message)
        .help(format!("give it a prefix that @context declares as {}", namespaces[0]));
}
