//! Builds a Unique ID Push message (CX-0127 §4.1).

use serde::Deserialize;

use super::Fresh;
use super::support::{checked, each_document};
use crate::error::{Error, bad_input, missing};
use crate::identity::asset_ids::{self, AssetIdOptions};
use crate::identity::part_id;
use crate::json::{Input, Json, Value};
use crate::model::families::UNIQUE_ID_PUSH;
use crate::model::notification::{HEADER_VERSION, TO_CHILD, TO_PARENT};
use crate::model::value::bpn::bpnl;
use crate::model::{Release, Subject, detect_in};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct PushOptions {
    /// The sender's BPNL. It is also the manufacturer of parts that name none.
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

/// Parts or their twins give connect-to-parent, and usages give connect-to-child.
pub fn unique_id_push<'a>(
    input: impl Into<Input<'a>>,
    options: &PushOptions,
    fresh: &Fresh,
) -> Result<Json, Error> {
    let (sender, receiver) =
        (bpnl("sender", &options.sender)?, bpnl("receiver", &options.receiver)?);
    let (mut kind, mut items) = (None, Vec::new());
    each_document(input.into(), &mut |document| {
        let (own_kind, item) = item(document, sender, options.release.unwrap_or_default())?;
        if *kind.get_or_insert(own_kind) != own_kind {
            return Err(bad_input(
                "one message holds only single parts, only part types, or only usages of one stage",
            ));
        }
        items.push(item);
        Ok(())
    })?;
    let (context, twin_type) = kind.ok_or_else(|| missing("part to tell of"))?;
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
    checked(Json::object([("header", header), ("content", content)]), &UNIQUE_ID_PUSH)
}

/// The context and the twin type that an item calls for.
type Kind = (&'static str, &'static str);

fn item(document: Value, sender: &str, release: Release) -> Result<(Kind, Json), Error> {
    let id = part_id(document).ok_or_else(|| missing("catenaXId"))?;
    if let Some(usage @ Subject::Usage(_)) =
        detect_in(document, release).map(|found| found.model.subject())
    {
        let mut item = Json::from(document);
        // A supplier has no need to know who else receives the part.
        item.put("/customers", None);
        name_ids_as_pushes_do(&mut item);
        return Ok(((TO_CHILD, usage.twin_type().unwrap_or_default()), item));
    }
    let options = AssetIdOptions { manufacturer_id: Some(sender.to_owned()), ..Default::default() };
    let pairs = asset_ids::pairs(document, &options)?;
    let is_instance = pairs.iter().any(|(name, _)| *name == "intrinsicId");
    let listed = pairs
        .into_iter()
        .filter(|(name, _)| !matches!(*name, "digitalTwinType" | "intrinsicId" | "van"));
    let mut item =
        Json::Object(listed.map(|(name, value)| (name.to_owned(), Json::String(value))).collect());
    item.put("/catenaXId", Some(id.into()));
    Ok(((TO_PARENT, if is_instance { "PartInstance" } else { "PartType" }), item))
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
