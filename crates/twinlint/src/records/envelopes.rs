//! The objects that only hold documents. All that reads many documents opens them by this table.

use super::found::Found;
use super::place::Place;
use super::{Documents, Record, connector, filed};
use crate::json::{MAX_RECORDS, Type, Value};

struct Envelope {
    /// As messages call it.
    name: &'static str,
    is: fn(Value) -> bool,
    /// Adds its documents, in text order.
    open: for<'a> fn(Place<'a>, &mut Found<'a>),
}

static ENVELOPES: &[Envelope] = &[
    Envelope {
        name: "a test data container",
        is: filed::is_container,
        open: filed::open_container,
    },
    Envelope {
        name: "a registry's page",
        is: |page| page_entries(page).is_some(),
        open: open_page,
    },
    Envelope {
        name: "a job result of the Item Relationship Service",
        is: filed::is_job,
        open: filed::open_job,
    },
    Envelope {
        name: "a connector's catalogue",
        is: connector::is_catalogue,
        open: connector::open_catalogue,
    },
    Envelope {
        name: "a connector's dataset",
        is: connector::is_dataset,
        open: connector::open_dataset,
    },
    Envelope {
        name: "a contract request",
        is: connector::is_request,
        open: connector::open_request,
    },
    Envelope { name: "a map of payloads by ID", is: filed::is_map, open: filed::open_map },
];

fn envelope(value: Value) -> Option<&'static Envelope> {
    // A payload or a twin stays one, whatever else it has. A dataset may show any property.
    let is_of_a_part = value
        .members()
        .any(|member| matches!(member.name(), "catenaXId" | "globalAssetId" | "specificAssetIds"));
    if is_of_a_part && value.get("@type").is_none() {
        return None;
    }
    ENVELOPES.iter().find(|envelope| (envelope.is)(value))
}

/// What kind of envelope this is, if it is one.
pub fn envelope_name(value: Value) -> Option<&'static str> {
    Some(envelope(value)?.name)
}

/// The documents of a list or an envelope. Nothing for what is a document itself.
pub fn open(root: Value<'_>, documents: Documents) -> Option<Vec<Record<'_>>> {
    let is_object = |item: Value| item.kind() == Type::Object;
    let has_documents = || root.is_empty() || root.items().any(is_object);
    let mut records = Found::default();
    match (root.kind(), documents) {
        // As one document, a list without any gets one error.
        (Type::Array, Documents::Ours | Documents::Objects) if !has_documents() => return None,
        (_, Documents::Lists) => return None,
        (Type::Array, Documents::Ours) => {
            Place::root(root).each().take(MAX_RECORDS + 1).for_each(|item| add(item, &mut records))
        }
        (Type::Array, _) => records.extend(Place::root(root).each().map(Place::record)),
        (_, Documents::Ours) => (envelope(root)?.open)(Place::root(root), &mut records),
        _ => return None,
    }
    Some(records.into_vec())
}

/// Adds a document, or the documents within it.
fn add<'a>(place: Place<'a>, records: &mut Found<'a>) {
    match envelope(place.value) {
        Some(envelope) => (envelope.open)(place, records),
        None => records.push(place.record()),
    }
}

/// The list within a registry's page, in the form of AAS 3.0 or the one before it.
pub fn page_entries(page: Value<'_>) -> Option<(&'static str, Value<'_>)> {
    let list =
        |name| page.get(name).filter(|list| list.kind() == Type::Array).map(|list| (name, list));
    let is_paging = |name: &str| matches!(name, "result" | "paging_metadata");
    list("result")
        .filter(|_| {
            page.members().all(|member| is_paging(member.name()))
                || page.get("paging_metadata").is_some()
        })
        .or_else(|| list("items").filter(|_| page.get("totalItems").is_some()))
}

fn open_page<'a>(page: Place<'a>, records: &mut Found<'a>) {
    let entries = page_entries(page.value).and_then(|(name, _)| page.get(name));
    records.extend(entries.into_iter().flat_map(Place::each).map(Place::record));
}
