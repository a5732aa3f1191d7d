//! New IDs, and those that an earlier run has given.

use std::collections::BTreeMap;

use crate::build::Fresh;
use crate::model::value::uuid;

pub struct Ids<'a> {
    pub fresh: &'a Fresh,
    used: usize,
    /// By what each is for. One that a run does not need is kept for a later one.
    pub kept: BTreeMap<String, String>,
}

impl<'a> Ids<'a> {
    pub fn new(fresh: &'a Fresh, kept: BTreeMap<String, String>) -> Self {
        Self { fresh, used: 0, kept }
    }

    pub fn new_uuid(&mut self) -> String {
        self.used += 1;
        self.fresh.uuid(self.used)
    }

    /// The one ID for a purpose. A new one starts with `name`, for people to read.
    pub fn named(&mut self, name: &str, purpose: String) -> String {
        if let Some(id) = self.kept.get(&purpose) {
            return id.clone();
        }
        let id = format!("{name}-{}", uuid::bare(&self.new_uuid()));
        self.kept.insert(purpose, id.clone());
        id
    }
}
