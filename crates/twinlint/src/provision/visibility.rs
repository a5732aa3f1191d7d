//! A twin's specific asset IDs, and who may see each. No ID gains a reader that it did not have.

use std::collections::{HashMap, HashSet};

use super::journal::change;
use super::options::Partners;
use crate::convert::{Change, ChangeKind};
use crate::identity::asset_ids::{self, Pairs};
use crate::json::{Json, Layout, Value};
use crate::model::descriptor::{self, PUBLIC, reference_to_all};
use crate::model::value::bpn;

const PATH: &str = "/specificAssetIds";
/// The registry lets everyone see only these.
const MAY_BE_PUBLIC: [&str; 2] = ["manufacturerPartId", "digitalTwinType"];

struct Entry {
    name: String,
    value: String,
    readers: Vec<String>,
    /// As it came, with whatever else it holds.
    json: Json,
    /// Its readers are no longer those in `json`.
    is_changed: bool,
}

pub struct AssetIds<'a> {
    manufacturer: &'a str,
    entries: Vec<Entry>,
    /// Items that have no name or no value. The audit reports them.
    broken: Vec<Json>,
    pub changes: Vec<Change>,
}

impl<'a> AssetIds<'a> {
    pub fn new(twin: Option<Value>, manufacturer: &'a str) -> Self {
        let mut ids =
            Self { manufacturer, entries: Vec::new(), broken: Vec::new(), changes: Vec::new() };
        for item in twin.into_iter().flat_map(|twin| twin.list("specificAssetIds")) {
            let Some(id) = descriptor::AssetId::of(item) else {
                ids.broken.push(item.into());
                continue;
            };
            ids.entries.push(Entry {
                name: id.name.to_owned(),
                value: id.text().to_owned(),
                readers: id.subjects().filter_map(Value::as_str).map(str::to_owned).collect(),
                json: item.into(),
                is_changed: false,
            });
        }
        ids
    }

    /// Those who see any ID, and with it the twin's submodels.
    pub fn customers(&self) -> Partners {
        self.customers_among(self.entries.iter())
    }

    fn customers_among<'e>(&self, entries: impl Iterator<Item = &'e Entry>) -> Partners {
        let readers = entries.flat_map(|entry| &entry.readers);
        readers
            .filter(|reader| bpn::is_bpnl(reader) && *reader != self.manufacturer)
            .cloned()
            .collect()
    }

    /// Whether everyone may see the ID of this name.
    pub fn is_public(&self, name: &str) -> bool {
        self.named(name).any(Entry::is_public)
    }

    fn named(&self, name: &str) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.name == name)
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The first value of each name for each of its readers.
    pub fn by_name_and_reader(&self) -> HashMap<[&str; 2], &str> {
        let entries = self.entries.iter().rev();
        let seen = entries.flat_map(|entry| {
            entry.readers.iter().map(|reader| ([entry.name.as_str(), reader], entry.value.as_str()))
        });
        seen.collect()
    }

    /// Shows the entries that no partner sees to these.
    pub fn share(&mut self, customers: &Partners) {
        let reason = "asked for by the shareHidden option";
        let owner = self.manufacturer;
        let is_hidden = |entry: &Entry| entry.readers.iter().all(|reader| reader == owner);
        self.set_readers(is_hidden, customers, ChangeKind::Rewritten, reason);
    }

    /// Takes the part's numbers from the public, and says of a hidden entry whose it is.
    pub fn protect(&mut self, customers: &Partners) {
        let is_exposed =
            |entry: &Entry| entry.is_public() && !MAY_BE_PUBLIC.contains(&&*entry.name);
        let reason = "a part's numbers must not be public; taken to be meant for its customers";
        self.set_readers(is_exposed, customers, ChangeKind::Assumed, reason);
        let reason = "an ID without a partner is seen by the manufacturer alone";
        let is_hidden = |entry: &Entry| entry.readers.is_empty();
        self.set_readers(is_hidden, &Partners::new(), ChangeKind::Rewritten, reason);
    }

    fn set_readers(
        &mut self,
        is_chosen: impl Fn(&Entry) -> bool,
        customers: &Partners,
        kind: ChangeKind,
        reason: &str,
    ) {
        let readers = self.or_manufacturer(customers);
        let listed = |readers: &[String]| Some(readers.iter().map(|r| r.as_str().into()).collect());
        for (at, entry) in self.entries.iter_mut().enumerate().filter(|(_, entry)| is_chosen(entry))
        {
            let values = [listed(&entry.readers), listed(&readers)];
            self.changes.push(change(
                kind,
                &format!("{PATH}/{at}/externalSubjectId"),
                values,
                reason,
            ));
            (entry.readers, entry.is_changed) = (readers.clone(), true);
        }
    }

    fn or_manufacturer(&self, customers: &Partners) -> Vec<String> {
        match customers.is_empty() {
            true => vec![self.manufacturer.to_owned()],
            false => customers.iter().cloned().collect(),
        }
    }

    /// Adds what the payload knows and the twin does not, for those who see the part's `number`.
    pub fn complete(&mut self, pairs: &Pairs, number: &str, customers: &Partners) {
        let is_new_twin = self.entries.is_empty();
        let readers = self.or_manufacturer(&match self.named(number).next() {
            Some(_) if !self.is_public(number) => self.customers_among(self.named(number)),
            _ => customers.clone(),
        });
        for (name, value) in pairs {
            // A twin may have left the van out on purpose.
            if self.named(name).next().is_some() || (*name == "van" && !is_new_twin) {
                continue;
            }
            let json = asset_ids::entry(name, value);
            if !is_new_twin {
                let (path, after) = (format!("{PATH}/{}", self.entries.len()), Some(json.clone()));
                let reason = "from the part's payload";
                self.changes.push(change(ChangeKind::Rewritten, &path, [None, after], reason));
            }
            let (name, value, readers) = ((*name).to_owned(), value.clone(), readers.clone());
            self.entries.push(Entry { name, value, readers, json, is_changed: true });
        }
    }

    /// Says each thing once: a reader's second entry is refused by some registries, and one beside
    /// a public entry hides the twin from that reader.
    pub fn drop_repeats(&mut self) {
        let key = |entry: &Entry| [&entry.name, "\0", &entry.value, "\0"].concat();
        let public: HashSet<_> = self.entries.iter().filter(|e| e.is_public()).map(key).collect();
        let mut seen = HashSet::new();
        for (at, entry) in self.entries.iter_mut().enumerate() {
            let (id, before) = (key(entry), entry.readers.len());
            let is_public = public.contains(&id);
            entry.readers.retain(|reader| {
                (reader == PUBLIC || !is_public) && seen.insert(id.clone() + reader)
            });
            if entry.readers.len() < before {
                let (values, reason) =
                    ([Some(entry.json.clone()), None], "its readers see this ID already");
                self.changes.push(change(
                    ChangeKind::Dropped,
                    &format!("{PATH}/{at}"),
                    values,
                    reason,
                ));
                entry.is_changed = true;
            }
        }
        self.entries.retain(|entry| !entry.readers.is_empty());
    }

    /// Makes one entry of those that differ in their readers alone.
    pub fn join_partners(&mut self) {
        let bare = |entry: &Entry| {
            let mut json = entry.json.clone();
            json.put("/externalSubjectId", None);
            json.to_text(Layout::COMPACT)
        };
        let mut places = HashMap::new();
        for entry in std::mem::take(&mut self.entries) {
            let at = *places.entry(bare(&entry)).or_insert(self.entries.len());
            match self.entries.get_mut(at) {
                Some(first) => {
                    first.readers.extend(entry.readers);
                    first.is_changed = true;
                }
                None => self.entries.push(entry),
            }
        }
    }

    pub fn to_json(&self, join_partners: bool) -> Json {
        let mut items = Vec::new();
        for entry in &self.entries {
            if !entry.is_changed {
                items.push(entry.json.clone());
                continue;
            }
            let readers: Vec<_> = entry.readers.iter().map(String::as_str).collect();
            for group in readers.chunks(if join_partners { usize::MAX } else { 1 }) {
                let mut item = entry.json.clone();
                item.put("/externalSubjectId", Some(reference_to_all(group)));
                items.push(item);
            }
        }
        items.into_iter().chain(self.broken.iter().cloned()).collect()
    }
}

impl Entry {
    fn is_public(&self) -> bool {
        self.readers.iter().any(|reader| reader == PUBLIC)
    }
}
