//! The parts of the payloads, twins and pushes that are given as `with`.

use std::cell::RefCell;
use std::collections::HashMap;

use twinlint::chain::{Chain, ChainOptions, LookupOptions};
use twinlint::error::Error;
use twinlint::json::{Input, Json, Layout, Source};
use twinlint::model::value::CUSTOM_KEY;
use twinlint::model::{Stage, Subject};
use twinlint::records;
use twinlint::set::ChainInput;

use super::numbers::{Numbers, fits};
use crate::layout::{Field, Kind};

pub struct Documents {
    chain: Chain,
    /// By query. Each search for a batch would meet all the serial parts that name it.
    batches: RefCell<HashMap<String, Vec<Found>>>,
}

#[derive(Clone)]
pub struct Found {
    pub id: String,
    pub maker: Option<String>,
    pub kind: Option<&'static Kind>,
    /// Its position among the parts of the sheets.
    pub part: Option<usize>,
}

impl Documents {
    pub fn new() -> Result<Self, Error> {
        Ok(Self { chain: Chain::new(ChainOptions::default())?, batches: RefCell::default() })
    }

    /// What cannot be read is an error, since an ID might be lost with it.
    pub fn add(&mut self, input: Input, ndjson: Option<bool>) -> Result<(), Error> {
        let mut fault = None;
        records::for_each(&Source::new(input)?, ndjson, &mut |record| {
            fault = fault.take().or(record.err().map(|unreadable| unreadable.fatal));
        });
        self.chain.add(input, &ChainInput { ndjson, ..ChainInput::default() });
        fault.map_or(Ok(()), |fatal| Err(fatal.into()))
    }

    pub fn with_id(&self, id: &str) -> Option<Found> {
        let set = self.chain.set();
        let part = set.part_with_id(id)?;
        let (id, maker) =
            (set.id_of(part).to_owned(), set.manufacturer_of(part).map(str::to_owned));
        Some(Found { id, maker, kind: set.kind_of(part).and_then(Kind::of), part: None })
    }

    pub fn with_numbers(&self, wanted: &Numbers, stage: Stage) -> Vec<Found> {
        let lead = wanted.leading(stage).filter(|_| !self.chain.set().parts.is_empty());
        let Some((lead, _)) = lead else { return Vec::new() };
        let search = |spelling: &str| {
            // A part type's payload does not name its manufacturer.
            let asked = wanted.0.iter().filter(|(key, _)| *key != "manufacturerId");
            let pairs =
                asked.map(|(key, value)| (if *key == lead { spelling } else { key }, value.text));
            let pairs =
                pairs.chain((stage == Stage::Planned).then_some(("digitalTwinType", "PartType")));
            let query =
                Json::Object(pairs.map(|(key, value)| (key.to_owned(), value.into())).collect());
            let query = query.to_text(Layout::COMPACT);
            let mut found =
                if spelling == "batchId" { self.batches(query) } else { self.lookup(&query) };
            found.retain(|found| fits(found.maker.as_deref(), wanted.text(Field::ManufacturerId)));
            Some(found).filter(|found| !found.is_empty())
        };
        // A batch may be named by a partInstanceId, which its payload has under another key.
        search(lead)
            .or_else(|| search(&[CUSTOM_KEY, lead].concat()))
            .or_else(|| search((lead == "partInstanceId").then_some("batchId")?))
            .unwrap_or_default()
    }

    fn batches(&self, query: String) -> Vec<Found> {
        let is_batch =
            |found: &Found| found.kind.is_none_or(|kind| kind.subject() == Subject::Batch);
        let search = |query: &String| self.lookup(query).into_iter().filter(is_batch).collect();
        self.batches.borrow_mut().entry(query).or_insert_with_key(search).clone()
    }

    fn lookup(&self, query: &str) -> Vec<Found> {
        let matches = self.chain.lookup(query, &LookupOptions::default()).into_iter().flatten();
        matches.filter_map(|found| self.with_id(&found.part.id)).collect()
    }
}
