//! Shell and submodel descriptors from before AAS 3.0.

use super::endpoints::{self, Owner};
use crate::convert::node::Node;
use crate::convert::work::Work;
use crate::model::descriptor;

pub fn refresh_shell<'a>(shell: &mut Node<'a>, work: &mut Work<'a>) {
    if let Some(wrapper) = shell.get("globalAssetId")
        && wrapper.list_of("value").is_some_and(|values| values.len() == 1)
        && let Some(id) = wrapper.list_of("value").and_then(Vec::pop)
    {
        let _empty = wrapper.take("value");
        let rest = std::mem::replace(wrapper, id.moved("the ID is no longer wrapped"));
        work.discard_members(rest, "the ID is no longer wrapped");
    }
    for entry in shell.each("specificAssetIds") {
        if entry.peek("externalSubjectId").is_none() {
            work.rename(entry, "subjectId", "externalSubjectId");
        }
        entry.get("externalSubjectId").into_iter().for_each(to_reference);
        entry.get("semanticId").into_iter().for_each(to_reference);
    }
    super::asset_ids::refresh(shell);
    drop_blanks(shell, work);
    let text = |name| shell.text_of(name).map(str::to_owned);
    let owner = Owner { shell_id: text("id"), global_id: text("globalAssetId") };
    for submodel in shell.each("submodelDescriptors") {
        refresh_names(submodel, work);
        endpoints::renew(submodel, &owner, work.plan);
    }
}

pub fn refresh_submodel<'a>(submodel: &mut Node<'a>, work: &mut Work<'a>) {
    refresh_names(submodel, work);
    endpoints::renew(submodel, &Owner::default(), work.plan);
}

fn refresh_names<'a>(submodel: &mut Node<'a>, work: &mut Work<'a>) {
    drop_blanks(submodel, work);
    submodel.get("semanticId").into_iter().for_each(to_reference);
    let Some(target) = submodel.at("/semanticId/keys/0/value") else { return };
    let release = work.plan.release;
    let outdated = target
        .text()
        .and_then(descriptor::aspect_named)
        .filter(|named| named.model.is_outdated_in(release));
    if let Some(named) = outdated.filter(|named| {
        work.plan.update_semantic_ids && named.model.subject() != crate::model::Subject::Sites
    }) {
        let current = named.model.current_in(release).id();
        target.alter(Node::derived(current.as_str(), "asked for by the updateSemanticIds option"));
    }
    // Another use case may find its submodel by the name that it gave it.
    let ours = target.text().filter(|urn| descriptor::aspect_named(urn).is_some());
    let Some(wanted) = ours.and_then(descriptor::id_short) else { return };
    let name = Node::derived(wanted.as_str(), "the idShort is the aspect's name in camel case");
    match submodel.get("idShort") {
        Some(present) if present.text() == Some(&wanted) => {}
        Some(present) => present.alter(name),
        None => submodel.insert(None, "idShort", name),
    }
}

/// Old registries took an empty text for a name or a description.
fn drop_blanks<'a>(descriptor: &mut Node<'a>, work: &mut Work<'a>) {
    const REASON: &str = "it is empty, and a registry takes no empty text";
    if descriptor.text_of("idShort") == Some("") {
        work.drop_member(descriptor, "idShort", REASON);
    }
    for name in ["description", "displayName"] {
        let Some(texts) = descriptor.list_of(name) else { continue };
        for blank in texts.extract_if(.., |entry| entry.text_of("text") == Some("")) {
            work.discard(blank, REASON);
        }
    }
}

/// From `{"value": [...]}` to a type and keys.
fn to_reference(reference: &mut Node) {
    const REASON: &str = "a reference now has a type and keys";
    if reference.peek("keys").is_some() {
        return;
    }
    let Some(values) =
        reference.list_of("value").filter(|values| !values.is_empty()).map(std::mem::take)
    else {
        return;
    };
    let _empty = reference.take("value");
    let key = |value| {
        Node::object(vec![
            ("type", Node::derived("GlobalReference", REASON)),
            ("value", Node::moved(value, REASON)),
        ])
    };
    if reference.peek("type").is_none() {
        reference.insert(None, "type", Node::derived("ExternalReference", REASON));
    }
    reference.insert(None, "keys", Node::list(values.into_iter().map(key).collect()));
}
