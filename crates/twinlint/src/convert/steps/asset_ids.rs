//! The specific asset IDs of the KIT, as those of CX-0126 and CX-0127 2.x.

use crate::convert::node::Node;
use crate::identity::Identifiers;
use crate::json::Json;
use crate::model::{Subject, descriptor};

pub fn refresh(shell: &mut Node) {
    let Some(original) = shell.origin else { return };
    let Some(entries) = shell.list_of("specificAssetIds") else { return };
    for name in entries.iter_mut().filter_map(|entry| entry.get("name")) {
        if let Some(meant) = name.text().and_then(descriptor::miscased) {
            name.alter(Node::derived(meant, "lookups match names letter for letter"));
        }
    }
    if !has(entries, "digitalTwinType") {
        entries.iter_mut().for_each(replace_phase);
    }
    let Some(kind) = descriptor::kind(original) else { return };
    if kind == Subject::Batch {
        add(
            entries,
            "batchId",
            "partInstanceId",
            None,
            "a batch's partInstanceId was its batch number",
        );
    }
    let number = kind.number_key().unwrap_or("manufacturerPartId");
    add(entries, "digitalTwinType", number, kind.twin_type(), "it follows from the kind of part");
    if kind == Subject::JisPart {
        add(
            entries,
            "intrinsicId",
            "partInstanceId",
            None,
            "the composition that partners already know",
        );
    }
    if let Some(id) =
        Identifiers::of(original).intrinsic_id(Some(kind), None).ok().filter(|_| kind.is_instance())
    {
        add(entries, "intrinsicId", number, Some(&id), "it follows from the part's number");
    }
}

fn has(entries: &[Node], name: &str) -> bool {
    entries.iter().any(|entry| entry.text_of("name") == Some(name))
}

fn replace_phase(entry: &mut Node) {
    const REASON: &str = "digitalTwinType has replaced assetLifecyclePhase";
    let twin_type = entry.text_of("value").and_then(descriptor::type_of_phase);
    if let Some(twin_type) =
        twin_type.filter(|_| entry.text_of("name") == Some("assetLifecyclePhase"))
    {
        for (member, text) in [("name", "digitalTwinType"), ("value", twin_type)] {
            entry.get(member).into_iter().for_each(|node| node.alter(Node::derived(text, REASON)));
        }
    }
}

/// Adds a name that is absent, for exactly those partners who see `source`.
fn add(
    entries: &mut Vec<Node>,
    name: &str,
    source: &str,
    value: Option<&str>,
    reason: &'static str,
) {
    if has(entries, name) {
        return;
    }
    let copy = |entry: &Node| {
        let mut copy = Json::object([
            ("name", name.into()),
            ("value", value.or(entry.text_of("value"))?.into()),
        ]);
        copy.put(
            "/externalSubjectId",
            entry.peek("externalSubjectId").filter(|subject| !subject.is_null()).map(Node::to_json),
        );
        Some(Node::derived(copy, reason))
    };
    let copies: Vec<_> = entries
        .iter()
        .filter(|entry| entry.text_of("name") == Some(source))
        .filter_map(copy)
        .collect();
    entries.extend(copies);
}
