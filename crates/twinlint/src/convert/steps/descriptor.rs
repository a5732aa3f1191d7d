//! Shell and submodel descriptors from before AAS 3.0. Endpoints are never made up.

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
    shell.each("submodelDescriptors").for_each(|submodel| refresh_submodel(submodel, work));
}

pub fn refresh_submodel<'a>(submodel: &mut Node<'a>, work: &mut Work<'a>) {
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
    let Some(wanted) = target.text().and_then(descriptor::id_short) else { return };
    let name = Node::derived(wanted.as_str(), "the idShort is the aspect's name in camel case");
    match submodel.get("idShort") {
        Some(present) if present.text() == Some(&wanted) => {}
        Some(present) => present.alter(name),
        None => submodel.insert(None, "idShort", name),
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
