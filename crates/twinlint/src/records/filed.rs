//! Envelopes that file payloads under a URN or an ID: test data containers, job results and maps.

use super::Record;
use super::found::Found;
use super::place::Place;
use crate::json::{Member, Type, Value};
use crate::model::families::SHELL_DESCRIPTOR;
use crate::model::value::uuid;
use crate::model::{Named, descriptor, detect, meant_by};

const CONTAINER: &str = "https://catenax.io/schema/TestDataContainer/1.0.0";

/// The path of each record repeats its key.
const LONGEST_ID: usize = 256;

/// Adds the payloads that are filed under a model's name. Those of other models are passed over.
fn add_filed<'a>(
    name: Value<'a>,
    payloads: impl IntoIterator<Item = Place<'a>>,
    records: &mut Found<'a>,
) {
    let text = name.as_str().unwrap_or_default();
    let misspelt = || meant_by(text).map(|model| Named { model, version: Some(model.version()) });
    let Some(named) = descriptor::aspect_named(text).or_else(misspelt) else { return };
    // A name without a version says only that the payload is one of ours.
    let (label, filed_under) = named.version.map(|_| (named, name)).unzip();
    records.extend(payloads.into_iter().map(|payload| Record {
        label,
        filed_under,
        ..payload.record()
    }));
}

pub fn is_container(object: Value) -> bool {
    object.get(CONTAINER).is_some()
}

/// Each entry has one part's payloads under their URNs, and its manufacturer.
pub fn open_container<'a>(container: Place<'a>, records: &mut Found<'a>) {
    for entry in container.get(CONTAINER).into_iter().flat_map(Place::each) {
        let first = records.len();
        for member in entry.value.members().filter(|member| member.name().starts_with("urn:")) {
            add_filed(member.key, entry.member(member).each(), records);
        }
        let owner = entry.value.text("bpnl");
        records[first..].iter_mut().for_each(|record| record.owner = owner);
    }
}

pub fn is_job(object: Value) -> bool {
    let is_shell = |entry: Value| descriptor::is_shell(entry.get("payload").unwrap_or(entry));
    object.list("submodels").any(|entry| entry.get("aspectType").is_some())
        || object.list("shells").any(is_shell)
        || (object.get("job").is_some()
            && object.get("shells").or(object.get("submodels")).is_some())
}

pub fn open_job<'a>(job: Place<'a>, records: &mut Found<'a>) {
    let is_list = |member: &Member| {
        matches!(member.name(), "shells" | "submodels") && member.value.kind() != Type::Null
    };
    for list in job.value.members().filter(is_list) {
        for entry in job.member(list).each() {
            let aspect = entry
                .value
                .get("aspectType")
                .filter(|name| name.as_str().is_some_and(|text| !text.is_empty()));
            // Later versions of the service wrap a shell as they do a payload.
            let document = entry.get("payload").unwrap_or(entry);
            match aspect {
                _ if list.name() == "shells" => records.push(document.record_of(&SHELL_DESCRIPTOR)),
                Some(name) => add_filed(name, [document], records),
                None => records.push(document.record()),
            }
        }
    }
}

fn is_model_urn(key: &str) -> bool {
    key.starts_with("urn:samm:") || key.starts_with("urn:bamm:")
}

/// An ID has a digit, as no property of a document or of a wrapper such as `data` has.
pub fn is_map(object: Value) -> bool {
    let holds_document = |member: Member| {
        let first = member.value.items().next().unwrap_or(member.value);
        let is_sure = uuid::is_uuid(uuid::bare(member.name())) || is_model_urn(member.name());
        first.kind() == Type::Object && (is_sure || detect(first).is_some())
    };
    let is_id =
        |key: &str| key.len() <= LONGEST_ID && key.bytes().any(|byte| byte.is_ascii_digit());
    object.members().all(|member| is_id(member.name())) && object.members().any(holds_document)
}

/// Under an ID stands a payload, a list of them, or a map of them by URN.
pub fn open_map<'a>(map: Place<'a>, records: &mut Found<'a>) {
    for member in map.value.members() {
        if is_model_urn(member.name()) {
            add_filed(member.key, map.member(member).each(), records);
        } else if is_map(member.value)
            && member.value.members().all(|inner| is_model_urn(inner.name()))
        {
            open_map(map.member(member), records);
        } else {
            records.extend(map.member(member).each().map(Place::record));
        }
    }
}
