//! What a connector answers and is asked: catalogues, datasets and contract requests.

use super::Record;
use super::found::Found;
use super::place::Place;
use crate::json::Value;
use crate::model::Family;
use crate::model::families::{ASSET, POLICY};
use crate::model::linked_data::{self, local};

/// Nearly every document is asked this, so the names are not taken apart before they end rightly.
fn is_named(name: &str, wanted: &str) -> bool {
    name.ends_with(wanted) && local(name) == wanted
}

fn has(object: Value, wanted: &str) -> bool {
    object.members().any(|member| is_named(member.name(), wanted))
}

fn type_name(object: Value<'_>) -> &str {
    object.get("@type").and_then(linked_data::string).map_or("", |(_, name)| local(name))
}

/// The values of the members with one of these local names, each with that name.
fn within<'a>(object: &Place<'a>, names: &[&str]) -> Vec<(&'a str, Place<'a>)> {
    let members = object.value.members().filter(|member| names.contains(&local(member.name())));
    members
        .flat_map(|member| {
            object.member(member).each().map(move |place| (local(member.name()), place))
        })
        .collect()
}

fn record<'a>(place: Place<'a>, family: &'static Family, outer: &[Value<'a>]) -> Record<'a> {
    Record { outer: outer.to_vec(), ..place.record_of(family) }
}

pub fn is_catalogue(object: Value) -> bool {
    type_name(object) == "Catalog" || (object.get("@context").is_some() && has(object, "dataset"))
}

pub fn open_catalogue<'a>(catalogue: Place<'a>, records: &mut Found<'a>) {
    add_catalogue(&catalogue, &[], records);
}

fn add_catalogue<'a>(catalogue: &Place<'a>, outer: &[Value<'a>], records: &mut Found<'a>) {
    let outer = [outer, &[catalogue.value]].concat();
    for (name, entry) in within(catalogue, &["dataset", "catalog"]) {
        if name == "catalog" || is_catalogue(entry.value) {
            add_catalogue(&entry, &outer, records);
        } else {
            add_dataset(entry, &outer, records);
        }
    }
}

pub fn is_dataset(object: Value) -> bool {
    has(object, "hasPolicy")
}

pub fn open_dataset<'a>(dataset: Place<'a>, records: &mut Found<'a>) {
    add_dataset(dataset, &[], records);
}

/// A dataset shows an asset's properties, and the offers for it.
fn add_dataset<'a>(dataset: Place<'a>, outer: &[Value<'a>], records: &mut Found<'a>) {
    let (offers, around) = (within(&dataset, &["hasPolicy"]), [outer, &[dataset.value]].concat());
    records.push(record(dataset, &ASSET, outer));
    records.extend(offers.into_iter().map(|(_, offer)| record(offer, &POLICY, &around)));
}

/// Of the management API, or of the protocol between connectors.
pub fn is_request(object: Value) -> bool {
    (has(object, "policy") || has(object, "offer"))
        && (matches!(
            type_name(object),
            "ContractRequest" | "ContractRequestMessage" | "ContractOfferMessage"
        ) || has(object, "counterPartyAddress")
            || has(object, "connectorAddress"))
}

pub fn open_request<'a>(request: Place<'a>, records: &mut Found<'a>) {
    for (name, offer) in within(&request, &["policy", "offer"]) {
        // Before version 3 of the management API, the offer held the policy.
        match within(&offer, &["policy"]).pop().filter(|_| name == "offer") {
            Some((_, policy)) => {
                records.push(record(policy, &POLICY, &[request.value, offer.value]))
            }
            None => records.push(record(offer, &POLICY, &[request.value])),
        }
    }
}
