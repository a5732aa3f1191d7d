//! Builds a Unique ID Push message (CX-0127 §4.1).

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::Fresh;
use super::push_parts::{Part, PushWarning};
use super::support::{checked, each_document};
use crate::error::{Error, bad_input, missing};
use crate::identity::part_id;
use crate::json::{Input, Json, Value};
use crate::model::families::UNIQUE_ID_PUSH;
use crate::model::notification::{HEADER_VERSION, TO_CHILD, TO_PARENT};
use crate::model::value::bpn::bpnl;
use crate::model::value::uuid;
use crate::model::{Release, Subject, detect_in};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct PushOptions {
    /// The sender's BPNL. It is also the manufacturer of parts whose payload and twin name none.
    pub sender: String,
    pub receiver: String,
    /// By default a new one.
    pub message_id: Option<String>,
    /// By default now.
    pub sent_date_time: Option<String>,
    /// A note for people.
    pub information: Option<String>,
    /// The release of the standards that the payloads are of. The message is the same in each.
    pub release: Option<Release>,
}

/// A message, and what its sender should look at before sending it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BuiltPush {
    #[cfg_attr(feature = "typescript", ts(type = "unknown"))]
    pub message: Json,
    pub warnings: Vec<PushWarning>,
}

/// The message of [`build_push`] alone.
pub fn unique_id_push<'a>(
    input: impl Into<Input<'a>>,
    options: &PushOptions,
    fresh: &Fresh,
) -> Result<Json, Error> {
    build_push(input, options, fresh).map(|built| built.message)
}

/// Parts or their twins give connect-to-parent, and usages give connect-to-child.
pub fn build_push<'a>(
    input: impl Into<Input<'a>>,
    options: &PushOptions,
    fresh: &Fresh,
) -> Result<BuiltPush, Error> {
    let ends @ [sender, receiver] =
        [bpnl("sender", &options.sender)?, bpnl("receiver", &options.receiver)?];
    let (mut kinds, mut items, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    let (mut parts, mut positions) = (Vec::<Part>::new(), HashMap::new());
    each_document(input.into(), &mut |document| {
        let id = part_id(document).and_then(Value::as_str).ok_or_else(|| missing("catenaXId"))?;
        let detection = detect_in(document, options.release.unwrap_or_default());
        if let Some(usage @ Subject::Usage(_)) = detection.map(|found| found.model.subject()) {
            kinds.push((TO_CHILD, usage.twin_type().unwrap_or_default()));
            items.push(usage_item(document));
            return Ok(());
        }
        // A payload and a twin with one ID are one item.
        let known = positions.get(&uuid::key(id)).copied();
        let position = known.filter(|&at: &usize| parts[at].lacks(document)).unwrap_or_else(|| {
            positions.insert(uuid::key(id), parts.len());
            parts.push(Part::new(id));
            parts.len() - 1
        });
        parts[position].add(document, ends)
    })?;
    for part in &parts {
        kinds.push((TO_PARENT, if part.is_instance() { "PartInstance" } else { "PartType" }));
        items.push(part.item(ends, &mut warnings));
    }
    let (context, twin_type) = *kinds.first().ok_or_else(|| missing("part to tell of"))?;
    if kinds.iter().any(|kind| *kind != (context, twin_type)) {
        return Err(bad_input(
            "one message holds only single parts, only part types, or only usages of one stage",
        ));
    }
    let header = Json::object([
        ("messageId", options.message_id.clone().unwrap_or_else(|| fresh.uuid(0)).as_str().into()),
        ("context", context.into()),
        ("sentDateTime", options.sent_date_time.as_deref().unwrap_or(&fresh.now).into()),
        ("senderBpn", sender.into()),
        ("receiverBpn", receiver.into()),
        ("version", HEADER_VERSION.into()),
    ]);
    let mut content = Json::object([("digitalTwinType", twin_type.into())]);
    content.put("/information", options.information.as_deref().map(Json::from));
    content.put("/listOfItems", Some(Json::Array(items)));
    let message = Json::object([("header", header), ("content", content)]);
    Ok(BuiltPush { message: checked(message, &UNIQUE_ID_PUSH)?, warnings })
}

fn usage_item(usage: Value) -> Json {
    let mut item = Json::from(usage);
    // A supplier has no need to know who else receives the part.
    item.put("/customers", None);
    name_ids_as_pushes_do(&mut item);
    item
}

/// The newest usages say `globalAssetId`, but the API still says `catenaXId`.
fn name_ids_as_pushes_do(json: &mut Json) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(name_ids_as_pushes_do),
        Json::Object(members) => {
            for (name, value) in members {
                if name == "globalAssetId" {
                    "catenaXId".clone_into(name);
                }
                name_ids_as_pushes_do(value);
            }
        }
        _ => {}
    }
}
