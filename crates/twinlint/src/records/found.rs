//! The records of one document, up to one more than a call takes.

use std::ops::{Deref, DerefMut};

use super::Record;
use crate::json::MAX_RECORDS;

#[derive(Default)]
pub struct Found<'a>(Vec<Record<'a>>);

impl<'a> Found<'a> {
    pub fn push(&mut self, record: Record<'a>) {
        self.extend([record]);
    }

    pub fn extend(&mut self, records: impl IntoIterator<Item = Record<'a>>) {
        self.0.extend(records.into_iter().take(MAX_RECORDS + 1 - self.0.len()));
    }

    pub fn into_vec(self) -> Vec<Record<'a>> {
        self.0
    }
}

impl<'a> Deref for Found<'a> {
    type Target = [Record<'a>];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl DerefMut for Found<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
