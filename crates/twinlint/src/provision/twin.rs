//! A part's twin: the one that it had, brought up to date, or a new one.

use std::rc::Rc;

use super::gaps::Gap;
use super::inputs::{Given, OwnPart};
use super::notes;
use super::options::Partners;
use super::payloads::Payload;
use super::run::Run;
use super::visibility::AssetIds;
use crate::identity::asset_ids::Pairs;
use crate::json::{Document, Json, Value, canonical_form};
use crate::model::Subject;

const RIVALS: Gap = Gap::in_input("part has two different twins", "parts have two different twins");

/// What is settled about a twin before its submodels are.
pub struct Twin<'a> {
    pub id: String,
    pub global_id: &'a str,
    pub part: &'a OwnPart,
    pub source: &'a Rc<str>,
    pub customers: Partners,
    /// From the input, in the form of AAS 3.0.
    pub given: Option<Value<'a>>,
    /// From the earlier output, for its IDs.
    pub earlier: Option<Value<'a>>,
}

/// Endpoints are made anew, so what is said about the old ones does not count.
fn is_in_endpoint(path: &str) -> bool {
    path.starts_with("/submodelDescriptors/") && path.split('/').nth(3) == Some("endpoints")
}

impl Run<'_> {
    /// The text of the part's one twin in the form of AAS 3.0, unless the journal says why not.
    pub fn refreshed(&mut self, twin: &Given, others: &[Given]) -> Option<String> {
        let meaning =
            |given: &Given| Document::parse(&given.text).ok().map(|d| canonical_form(d.root()));
        let own = others.first().map(|_| meaning(twin));
        if let Some(rival) = others.iter().find(|other| Some(meaning(other)) != own) {
            let message = format!("the other is in {}; leave one out", twin.source);
            self.journal.gaps.add(RIVALS, &rival.source, &message);
            return None;
        }
        let mut conversion = self.convert(twin)?;
        // Much that the twin lacks is yet to be added. The audit has the last word on the rest.
        conversion.missing.retain(|missing| {
            !is_in_endpoint(&missing.path) && !matches!(missing.option, Some("values" | "assetId"))
        });
        if !conversion.missing.is_empty() {
            self.journal.gaps.add_conversion(&twin.source, &conversion.text, &conversion.missing);
            return None;
        }
        for done in conversion.changes.into_iter().filter(|done| !is_in_endpoint(&done.path)) {
            self.journal.change(&twin.source, done);
        }
        Some(conversion.text)
    }

    /// Who sees the part comes from its twin, else from its usage, else from the options.
    pub fn asset_ids<'a>(
        &mut self,
        part: &'a OwnPart,
        given: Option<Value>,
        (kind, pairs): (Subject, &Pairs),
        payloads: &[Payload],
    ) -> AssetIds<'a> {
        let mut ids = AssetIds::new(given, &part.manufacturer);
        let number = kind.number_key().unwrap_or("manufacturerPartId");
        let is_customer = |partner: &String| **partner != *part.manufacturer;
        let receivers: Partners =
            payloads.iter().flat_map(customers_in).filter(is_customer).collect();
        let otherwise = match receivers.is_empty() {
            true => self
                .plan
                .visible_to
                .iter()
                .filter(|partner| is_customer(partner))
                .cloned()
                .collect(),
            false => receivers.clone(),
        };
        let mut customers = ids.customers();
        if !customers.is_empty() {
            if receivers.iter().any(|receiver| !customers.contains(receiver)) {
                self.journal.note(notes::TWIN_DECIDES, || part.name.clone());
            }
        } else if ids.is_empty() || (ids.is_public(number) && ids.is_public("manufacturerId")) {
            customers = otherwise;
        } else if self.plan.share_hidden && !otherwise.is_empty() {
            ids.share(&otherwise);
            customers = otherwise;
        } else if !otherwise.is_empty() {
            self.journal.note(notes::NOT_WIDENED, || part.name.clone());
        }
        if customers.iter().any(|customer| receivers.iter().any(|other| other != customer)) {
            self.journal.note(notes::SHARED_USAGE, || part.name.clone());
        }
        ids.protect(&customers);
        ids.complete(pairs, number, &customers);
        ids.drop_repeats();
        if self.plan.join_partners {
            ids.join_partners();
        }
        ids
    }

    pub fn descriptor(
        &mut self,
        twin: &Twin,
        ids: &AssetIds,
        payloads: &[Payload],
    ) -> Option<Json> {
        let mut json = twin.given.map_or_else(|| Json::object([]), Json::from);
        json.put("/id", Some(twin.id.as_str().into()));
        json.put("/globalAssetId", Some(twin.global_id.into()));
        json.put("/specificAssetIds", Some(ids.to_json(self.plan.join_partners)));
        json.put("/submodelDescriptors", Some(self.submodels(twin, payloads)?));
        Some(json)
    }
}

fn customers_in(payload: &Payload) -> Vec<String> {
    let mut usage = match payload.model.subject() {
        Subject::Usage(_) => payload.json.clone(),
        _ => return Vec::new(),
    };
    match usage.at("/customers") {
        Some(Json::Array(list)) => {
            list.iter().filter_map(Json::as_str).map(str::to_owned).collect()
        }
        _ => Vec::new(),
    }
}
