//! What other documents tell about parts: who made them, their planned sites, and their aspects.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};

use super::twins::Twins;
use crate::identity::Identifiers;
use crate::json::Json;
use crate::model::value::{bpn, uuid};
use crate::model::{Subject, detect};
use crate::records::Record;

/// By [`uuid::key`].
#[derive(Default)]
pub struct Related {
    /// Empty where documents disagree, since a partner is never guessed.
    manufacturers: HashMap<String, String>,
    sites: HashMap<String, Vec<Json>>,
    pub twins: Twins,
    /// The caller has looked for twins in the whole set, so a doubt is no reason to learn it.
    pub has_all_twins: bool,
    was_asked: AtomicBool,
}

impl Related {
    pub fn learn(&mut self, record: &Record) {
        let document = record.value;
        self.twins.learn(document);
        let Some(id) = crate::identity::part_id(document).and_then(|id| id.as_str()) else {
            return;
        };
        let identifiers = Identifiers::of(document);
        let manufacturer = match identifiers.only("manufacturerId") {
            Ok(manufacturer) => manufacturer.or(record.owner).filter(|number| bpn::is_bpnl(number)),
            Err(_) => Some(""),
        };
        if let Some(manufacturer) = manufacturer {
            let known =
                self.manufacturers.entry(uuid::key(id)).or_insert_with(|| manufacturer.to_owned());
            if known != manufacturer {
                known.clear();
            }
        }
        let is_sites = || {
            detect(document).is_some_and(|found| matches!(found.model.subject(), Subject::Sites))
        };
        if document.get("sites").is_some() && is_sites() {
            self.sites
                .entry(uuid::key(id))
                .or_default()
                .extend(document.list("sites").map(Json::from));
        }
    }

    /// A payload fits two families, and a twin could decide.
    pub fn miss_twin(&self) {
        self.was_asked.fetch_or(!self.has_all_twins, Ordering::Relaxed);
    }

    pub fn was_asked(&self) -> bool {
        self.was_asked.load(Ordering::Relaxed)
    }

    pub fn manufacturer(&self, key: &str) -> Option<&str> {
        self.was_asked.store(true, Ordering::Relaxed);
        self.manufacturers.get(key).map(String::as_str).filter(|number| !number.is_empty())
    }

    pub fn sites(&self, key: &str) -> &[Json] {
        self.was_asked.store(true, Ordering::Relaxed);
        self.sites.get(key).map_or(&[], Vec::as_slice)
    }
}
