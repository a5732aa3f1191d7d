//! Finds parts by ID or by numbers, in the sheets and among the documents given as `with`.

use std::collections::HashMap;

use twinlint::model::value::uuid;
use twinlint::model::{Stage, Subject};

use super::documents::{Documents, Found};
use super::numbers::{Numbers, fits, is_shared};
use super::parts::{Part, own_number};
use crate::layout::Field;

pub struct Known<'a> {
    pub parts: Vec<Part<'a>>,
    /// Of the parts in the sheets that name none.
    pub maker: Option<&'a str>,
    documents: &'a Documents,
    by_id: HashMap<String, usize>,
    /// By whether it is a type, a number of its own, and perhaps the number of its type.
    by_number: HashMap<(bool, &'a str, Option<&'a str>), Vec<usize>>,
}

impl<'a> Known<'a> {
    pub fn new(parts: Vec<Part<'a>>, maker: Option<&'a str>, documents: &'a Documents) -> Self {
        let by_id = parts.iter().enumerate().map(|(at, part)| (uuid::key(&part.id), at)).collect();
        let mut known = Self { parts, maker, documents, by_id, by_number: HashMap::new() };
        (0..known.parts.len()).for_each(|position| known.index(position));
        known
    }

    fn index(&mut self, position: usize) {
        let part = &self.parts[position];
        let of_type = part.numbers.text(Field::ManufacturerPartId);
        let own = own_number(part.kind, &part.numbers).map(|own| own.text);
        let further = part.numbers.0.iter().filter(|(key, _)| !is_shared(key) && *key != "batchId");
        for number in own.into_iter().chain(further.map(|(_, value)| value.text)) {
            for of_type in [None, of_type] {
                let holders = self.by_number.entry((part.is_type(), number, of_type)).or_default();
                if holders.last() != Some(&position) {
                    holders.push(position);
                }
            }
        }
    }

    fn in_sheets(&self, position: usize) -> Found {
        let part = &self.parts[position];
        let maker = part.maker(self.maker).map(str::to_owned);
        Found { id: part.id.clone(), maker, kind: Some(part.kind), part: Some(position) }
    }

    pub fn with_id(&self, id: &str) -> Option<Found> {
        let in_sheets = self.by_id.get(&uuid::key(id)).map(|position| self.in_sheets(*position));
        in_sheets.or_else(|| self.documents.with_id(id))
    }

    /// The parts that have all of these numbers, though at most a few.
    pub fn with_numbers(&self, wanted: &Numbers<'a>, stage: Stage) -> Vec<Found> {
        const MOST: usize = 8;
        let Some((_, number)) = wanted.leading(stage) else { return Vec::new() };
        let key = (stage == Stage::Planned, number.text, wanted.text(Field::ManufacturerPartId));
        let holders = self.by_number.get(&key).into_iter().flatten();
        let fitting = holders.filter(|position| {
            wanted.0.iter().all(|(key, value)| {
                self.has(&self.parts[**position], key, value.text) == Some(true)
            })
        });
        let mut found: Vec<_> =
            fitting.take(MOST).map(|position| self.in_sheets(*position)).collect();
        // The sheets have the last word on a part that is in both.
        let others = self.documents.with_numbers(wanted, stage).into_iter();
        found.extend(
            others.filter(|other| !self.by_id.contains_key(&uuid::key(&other.id))).take(MOST),
        );
        found
    }

    /// Nothing if the part does not have that key.
    pub fn has(&self, part: &Part<'a>, key: &str, value: &str) -> Option<bool> {
        let is_it = |name| part.numbers.get(name).map(|own| own.text == value);
        match key {
            "manufacturerId" => Some(fits(part.maker(self.maker), Some(value))),
            "partInstanceId" | "batchId" if part.kind.subject() == Subject::Batch => {
                is_it("batchId").max(is_it("partInstanceId"))
            }
            _ => is_it(key),
        }
    }
}
