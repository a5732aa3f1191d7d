//! Each customer's Unique ID Push messages. One that was written may have been sent, so it stays
//! as it is, and what is new goes into new ones.

use std::collections::{BTreeMap, HashSet};

use super::folder::pushes_path;
use super::gaps::Gap;
use super::notes;
use super::run::Run;
use super::twin::Twin;
use super::visibility::AssetIds;
use crate::build::{PushOptions, unique_id_push};
use crate::json::{Document, Json, Layout, Value};
use crate::model::descriptor::PUBLIC;
use crate::model::{Subject, notification};

/// Of a message's items. With its header it stays below 1 MiB, and below a million bytes too.
const MOST_BYTES: usize = 990_000;

const UNBUILT: Gap = Gap::in_input("push cannot be built", "pushes cannot be built");

/// The items for each customer, as text.
pub type Items = BTreeMap<String, Vec<String>>;

impl Run<'_> {
    /// A customer is told only what the twin lets it see.
    pub fn announce(&mut self, twin: &Twin, ids: &AssetIds, kind: Subject) {
        let Some(number) = kind.number_key() else {
            if !twin.customers.is_empty() {
                self.journal.note(notes::TYPE_NOT_PUSHED, || twin.part.name.clone());
            }
            return;
        };
        let mut names = vec!["manufacturerId", "manufacturerPartId", "customerPartId", number];
        if kind == Subject::JisPart {
            names.extend(["parentOrderNumber", "jisCallDate"]);
        }
        let values = ids.by_name_and_reader();
        for customer in &twin.customers {
            let seen = |name: &'static str| {
                Some((name, *values.get(&[name, customer]).or(values.get(&[name, PUBLIC]))?))
            };
            if ["manufacturerId", "manufacturerPartId", number]
                .into_iter()
                .all(|name| seen(name).is_some())
            {
                let told =
                    names.iter().copied().filter_map(seen).chain([("catenaXId", twin.global_id)]);
                let item = Json::Object(
                    told.map(|(name, value)| (name.to_owned(), value.into())).collect(),
                );
                let item = item.to_text(Layout::COMPACT);
                self.items.entry(customer.clone()).or_default().push(item);
            } else {
                self.journal
                    .note(notes::HIDDEN_NOT_PUSHED, || format!("{} to {customer}", twin.part.name));
            }
        }
    }

    pub fn write_pushes(&mut self, earlier: BTreeMap<String, Vec<String>>) {
        let mut items = std::mem::take(&mut self.items);
        for customer in earlier.keys() {
            items.entry(customer.clone()).or_default();
        }
        for (customer, items) in &items {
            let mut untold: HashSet<_> = items.iter().map(String::as_str).collect();
            for message in earlier.get(customer).into_iter().flatten() {
                self.keep_push(customer, message, &mut untold);
            }
            let (mut batch, mut bytes) = (Vec::new(), 0);
            for item in items.iter().filter(|item| untold.contains(item.as_str())) {
                if bytes + item.len() > MOST_BYTES {
                    self.new_push(customer, &std::mem::take(&mut batch));
                    bytes = 0;
                }
                batch.push(item.as_str());
                bytes += item.len() + 1;
            }
            self.new_push(customer, &batch);
        }
    }

    fn keep_push(&mut self, customer: &str, message: &str, untold: &mut HashSet<&str>) {
        let Ok(document) = Document::parse(message) else { return };
        let holds =
            |item: &Value| untold.remove(Json::from(*item).to_text(Layout::COMPACT).as_str());
        let (kept, outdated): (Vec<_>, Vec<_>) =
            notification::items(document.root()).partition(holds);
        for id in
            outdated.into_iter().map(|item| notification::item_id(item).and_then(Value::as_str))
        {
            self.journal
                .note(notes::OUTDATED_PUSH, || format!("{} to {customer}", id.unwrap_or_default()));
        }
        if !kept.is_empty() {
            let mut json = Json::from(document.root());
            json.put("/content/listOfItems", Some(kept.into_iter().map(Json::from).collect()));
            self.folder.add_line(&pushes_path(customer), &json.to_text(Layout::COMPACT), None);
        }
    }

    fn new_push(&mut self, customer: &str, items: &[&str]) {
        if items.is_empty() {
            return;
        }
        let options = PushOptions {
            sender: self.manufacturer.to_string(),
            receiver: customer.to_owned(),
            message_id: Some(self.ids.new_uuid()),
            ..PushOptions::default()
        };
        let path = pushes_path(customer);
        match unique_id_push(&items.join("\n"), &options, self.ids.fresh) {
            Ok(message) => self.folder.add_line(&path, &message.to_text(Layout::COMPACT), None),
            Err(fault) => self.journal.gaps.add(UNBUILT, &path, &fault.message),
        }
    }
}
