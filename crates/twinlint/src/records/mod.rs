//! The documents within an input: array items, NDJSON lines, and what envelopes hold.

mod connector;
mod envelopes;
mod filed;
mod found;
mod place;

pub use envelopes::{envelope_name, page_entries};

use crate::json::{
    Document, Fatal, MAX_RECORDS, MAX_TINY_RECORDS, Range, Sequence, Slip, Source, Value,
};
use crate::model::Named;

/// No Industry Core document is shorter.
const TINY_BYTES: usize = 32;

/// One document that could be read. An offer lies within the record of its dataset.
pub struct Record<'a> {
    pub value: Value<'a>,
    /// Its JSON Pointer within what holds it.
    pub path: String,
    /// The model that its envelope files it under.
    pub label: Option<Named>,
    /// The key or the string that gives that model's URN. Several records may share one.
    pub filed_under: Option<Value<'a>>,
    /// The objects around it whose `@context` holds for it, outermost first.
    pub outer: Vec<Value<'a>>,
    /// The BPNL that a container files it under.
    pub owner: Option<&'a str>,
    /// Its share of the text. The shares of all records leave nothing out.
    pub region: Range,
}

/// A part of the text that is no document.
pub struct Unreadable {
    pub region: Range,
    pub fatal: Box<Fatal>,
}

/// What the documents of an input are, and so what only holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Documents {
    /// Objects, in lists and envelopes.
    Ours,
    /// Objects of any kind, of which none is an envelope.
    Objects,
    /// Any items of a list.
    Values,
    Lists,
}

impl<'a> Record<'a> {
    /// A document that is all of its input.
    pub fn whole(document: &'a Document<'a>) -> Self {
        Self::at(document.root(), String::new())
    }

    fn at(value: Value<'a>, path: String) -> Self {
        Self {
            value,
            path,
            label: None,
            filed_under: None,
            outer: Vec::new(),
            owner: None,
            region: 0..usize::MAX,
        }
    }

    /// The model to check against. An option cannot turn an offer or a job's shell into a payload.
    pub fn named(&self, option: Option<Named>) -> Option<Named> {
        self.label.filter(|label| !label.model.family.is_aspect()).or(option).or(self.label)
    }

    pub fn slips(&self) -> &'a [Slip] {
        let slips = self.value.document().slips();
        let position = |offset| slips.partition_point(|slip| slip.span.start < offset);
        &slips[position(self.region.start)..position(self.region.end)]
    }
}

/// Visits every record in text order. With `by_line` unset, the text shows whether it is NDJSON.
pub fn for_each(
    source: &Source,
    by_line: Option<bool>,
    visit: &mut dyn FnMut(Result<Record, Unreadable>),
) {
    for_each_of(Documents::Ours, source, by_line, visit);
}

/// [`for_each`] for documents of any kind. What is past [`MAX_RECORDS`] is one unreadable part.
pub fn for_each_of(
    documents: Documents,
    source: &Source,
    by_line: Option<bool>,
    visit: &mut dyn FnMut(Result<Record, Unreadable>),
) {
    let too_many =
        |start| Err(Unreadable { region: start..source.text.len(), fatal: Fatal::too_many(start) });
    let sequence = Sequence::new(&source.text, by_line);
    if sequence.has_too_many_lines() {
        return visit(too_many(0));
    }
    // `{}` takes three bytes of input and as much memory as any document, so it counts for more.
    let weight = |text: Range| match text.len() < TINY_BYTES && documents != Documents::Values {
        true => MAX_RECORDS / MAX_TINY_RECORDS,
        false => 1,
    };
    let mut count = 0;
    for (region, result) in sequence {
        let start = region.start;
        let records = match &result {
            Ok(document) => Ok(split(document, region, documents)),
            Err(fatal) => Err(Unreadable { region, fatal: fatal.clone() }),
        };
        count += match &records {
            Ok(records) => records.iter().map(|record| weight(record.value.span())).sum(),
            Err(unreadable) => weight(unreadable.region.clone()),
        };
        match records {
            _ if count > MAX_RECORDS => return visit(too_many(start)),
            Ok(records) => records.into_iter().for_each(|record| visit(Ok(record))),
            Err(unreadable) => visit(Err(unreadable)),
        }
    }
}

fn split<'a>(document: &'a Document<'a>, region: Range, documents: Documents) -> Vec<Record<'a>> {
    let Some(mut records) = envelopes::open(document.root(), documents) else {
        return vec![Record { region, ..Record::whole(document) }];
    };
    if records.is_empty() && !document.slips().is_empty() {
        records.push(Record::whole(document));
    }
    let mut end = region.end;
    for (position, record) in records.iter_mut().enumerate().rev() {
        record.region = if position == 0 { region.start } else { record.value.span().start }..end;
        end = record.region.start;
    }
    records
}
