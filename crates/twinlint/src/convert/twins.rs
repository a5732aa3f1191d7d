//! Which aspects each part's twin links. A payload does not name its model, but its twin does.

use std::collections::HashMap;

use crate::identity::part_id;
use crate::json::{Source, Value};
use crate::model::value::uuid;
use crate::model::{Model, descriptor};
use crate::records;

/// By [`uuid::key`].
#[derive(Default)]
pub struct Twins(HashMap<String, Vec<Model>>);

impl Twins {
    pub fn learn(&mut self, document: Value) {
        let aspects = descriptor::aspects(document);
        let Some(key) = key(document).filter(|_| !aspects.is_empty()) else { return };
        let known = self.0.entry(key).or_insert_with(|| Vec::with_capacity(aspects.len()));
        for (_, named) in aspects {
            if !known.contains(&named.model) {
                known.push(named.model);
            }
        }
    }

    /// Passes over a text without twins at the cost of one search. Its faults are not our concern.
    pub fn learn_all(&mut self, source: &Source, by_line: Option<bool>) {
        if source.text.contains("submodelDescriptors") {
            records::for_each(source, by_line, &mut |record| {
                record.into_iter().for_each(|record| self.learn(record.value))
            });
        }
    }

    pub fn aspects_of(&self, payload: Value) -> &[Model] {
        let key = if self.0.is_empty() { None } else { key(payload) };
        key.and_then(|key| self.0.get(&key)).map_or(&[], Vec::as_slice)
    }
}

fn key(document: Value) -> Option<String> {
    part_id(document)?.as_str().map(uuid::key)
}
