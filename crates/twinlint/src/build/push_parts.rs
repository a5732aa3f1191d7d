//! The parts of a connect-to-parent message, each from its payload, its twin, or both.

use serde::Serialize;

use crate::error::Error;
use crate::identity::Identifiers;
use crate::identity::asset_ids::{self, AssetIdOptions, Pairs};
use crate::json::{Json, Value};
use crate::model::descriptor::{self, PUBLIC};
use crate::words::{join, quote};

/// Something about a part in a push that its sender should look at first.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PushWarning {
    pub kind: PushWarningKind,
    /// The Catena-X ID.
    pub part: String,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum PushWarningKind {
    /// Nothing names the part's manufacturer, so the sender stands for it.
    AssumedManufacturer,
    /// The payload and the twin name different manufacturers.
    TwoManufacturers,
    /// The twin hides from the receiver what the push tells it.
    Hidden,
}

#[derive(Default)]
pub struct Part {
    id: String,
    payload: Option<Ids>,
    twin: Option<Ids>,
    /// What the twin shows the receiver.
    shown: Pairs,
    /// The names that the twin has at all.
    in_twin: Vec<&'static str>,
}

struct Ids {
    /// With the sender for a manufacturer that is not named.
    pairs: Pairs,
    names_manufacturer: bool,
}

impl Part {
    pub fn new(id: &str) -> Self {
        Self { id: id.to_owned(), ..Self::default() }
    }

    pub fn lacks(&self, document: Value) -> bool {
        if descriptor::is_shell(document) { self.twin.is_none() } else { self.payload.is_none() }
    }

    pub fn add(&mut self, document: Value, [sender, receiver]: [&str; 2]) -> Result<(), Error> {
        let options =
            AssetIdOptions { manufacturer_id: Some(sender.to_owned()), ..Default::default() };
        let ids = Ids {
            pairs: asset_ids::pairs(document, &options)?,
            names_manufacturer: Identifiers::of(document).first("manufacturerId").is_some(),
        };
        if !descriptor::is_shell(document) {
            self.payload = Some(ids);
            return Ok(());
        }
        self.twin = Some(ids);
        for id in descriptor::asset_ids(document) {
            let Some(name) = descriptor::NAMES.iter().find(|name| id.is(name)) else { continue };
            self.in_twin.push(name);
            let mut subjects = id.subjects().filter_map(Value::as_str);
            if subjects.any(|subject| subject == receiver || subject == PUBLIC) {
                self.shown.push((name, id.text().to_owned()));
            }
        }
        Ok(())
    }

    pub fn is_instance(&self) -> bool {
        self.sources().flat_map(|ids| &ids.pairs).any(|(name, _)| *name == "intrinsicId")
    }

    fn sources(&self) -> impl Iterator<Item = &Ids> {
        self.payload.iter().chain(&self.twin)
    }

    pub fn item(&self, [sender, receiver]: [&str; 2], warnings: &mut Vec<PushWarning>) -> Json {
        let mut warn = |kind, message| {
            let message = format!("{}: {message}", quote(&self.id));
            warnings.push(PushWarning { kind, part: self.id.clone(), message })
        };
        let mut named =
            self.sources().filter(|ids| ids.names_manufacturer).map(|ids| ids.pairs[0].1.as_str());
        let manufacturer = named.next().unwrap_or_else(|| {
            let message =
                format!("nothing names its manufacturer, so the sender {sender} is taken");
            warn(PushWarningKind::AssumedManufacturer, message);
            sender
        });
        if let Some(other) = named.find(|other| *other != manufacturer) {
            let (own, other) = (quote(manufacturer), quote(other));
            let message =
                format!("its payload's manufacturer {own} is taken; its twin has {other}");
            warn(PushWarningKind::TwoManufacturers, message);
        }
        let listed = self.listed(manufacturer);
        // The owner of a twin sees all of it.
        let hidden = if manufacturer == receiver { Vec::new() } else { self.hidden(&listed) };
        if !hidden.is_empty() {
            let what = if self.shown.is_empty() {
                "it".to_owned()
            } else {
                format!("its {}", join(&hidden, "and"))
            };
            warn(PushWarningKind::Hidden, format!("its twin hides {what} from {receiver}"));
        }
        let members = listed.into_iter().chain([("catenaXId", self.id.as_str())]);
        Json::Object(members.map(|(name, value)| (name.to_owned(), value.into())).collect())
    }

    fn listed<'a>(&'a self, manufacturer: &'a str) -> Vec<(&'static str, &'a str)> {
        // An old batch looks like a serial part, and only its twin can tell.
        let has = |ids: &Ids, wanted| ids.pairs.iter().any(|(name, _)| *name == wanted);
        let is_old_batch = self.twin.as_ref().is_some_and(|twin| has(twin, "batchId"))
            && self.payload.as_ref().is_some_and(|payload| has(payload, "partInstanceId"));
        let source = self.sources().nth(is_old_batch.into());
        let pairs = source.into_iter().flat_map(|ids| &ids.pairs);
        let entry = |(name, value): &'a (&'static str, String)| match *name {
            "digitalTwinType" | "intrinsicId" | "van" => None,
            "manufacturerId" => Some((*name, manufacturer)),
            // A twin may have one for each customer.
            "customerPartId" if self.payload.is_none() => {
                let own = self.shown.iter().find(|(shown, _)| shown == name);
                Some((*name, own.map_or(value, |(_, own)| own).as_str()))
            }
            _ => Some((*name, value.as_str())),
        };
        pairs.filter_map(entry).collect()
    }

    fn hidden(&self, listed: &[(&'static str, &str)]) -> Vec<&'static str> {
        let is_shown = |name| self.shown.iter().any(|(shown, _)| *shown == name);
        let names = listed.iter().map(|(name, _)| *name);
        names.filter(|name| self.in_twin.contains(name) && !is_shown(*name)).collect()
    }
}
