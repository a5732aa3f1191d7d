//! The documents within an input: array items, NDJSON lines, the entries of a registry's page,
//! and the payloads of a test data container.

use crate::json::{Document, Fatal, Range, Sequence, Slip, Source, Type, Value, push_segment};
use crate::model::{Named, resolve};

const CONTAINER: &str = "https://catenax.io/schema/TestDataContainer/1.0.0";

/// One document that could be read.
pub struct Record<'a> {
    pub value: Value<'a>,
    /// Its JSON Pointer within what holds it.
    pub path: String,
    /// The model that a container files it under.
    pub label: Option<Named>,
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

impl<'a> Record<'a> {
    /// A document that is all of its input.
    pub fn whole(document: &'a Document<'a>) -> Self {
        Self {
            value: document.root(),
            path: String::new(),
            label: None,
            owner: None,
            region: 0..usize::MAX,
        }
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
    visit_all(source, by_line, true, visit);
}

/// [`for_each`] for documents of any kind, where no object is a page or a container.
pub fn for_each_plain(
    source: &Source,
    by_line: Option<bool>,
    visit: &mut dyn FnMut(Result<Record, Unreadable>),
) {
    visit_all(source, by_line, false, visit);
}

fn visit_all(
    source: &Source,
    by_line: Option<bool>,
    opens_objects: bool,
    visit: &mut dyn FnMut(Result<Record, Unreadable>),
) {
    for (region, result) in Sequence::new(&source.text, by_line) {
        match result {
            Ok(document) => split(&document, region, opens_objects)
                .into_iter()
                .for_each(|record| visit(Ok(record))),
            Err(fatal) => visit(Err(Unreadable { region, fatal })),
        }
    }
}

fn split<'a>(document: &'a Document<'a>, region: Range, opens_objects: bool) -> Vec<Record<'a>> {
    let root = document.root();
    let mut records = Vec::new();
    if root.kind() == Type::Array {
        add_items(&mut records, root, "", None);
    } else if let Some(entries) = root.get(CONTAINER).filter(|_| opens_objects) {
        add_container(&mut records, entries);
    } else if let Some((name, entries)) = page_entries(root).filter(|_| opens_objects) {
        add_items(&mut records, entries, &["/", name].concat(), None);
    } else {
        return vec![Record { region, ..Record::whole(document) }];
    }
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

pub fn is_container(document: Value) -> bool {
    document.get(CONTAINER).is_some()
}

/// The list within a registry's page, in the form of AAS 3.0 or the one before it.
pub fn page_entries(page: Value<'_>) -> Option<(&'static str, Value<'_>)> {
    let list =
        |name| page.get(name).filter(|list| list.kind() == Type::Array).map(|list| (name, list));
    let is_paging = |name: &str| matches!(name, "result" | "paging_metadata");
    list("result")
        .filter(|_| {
            page.members().all(|member| is_paging(member.name()))
                || page.get("paging_metadata").is_some()
        })
        .or_else(|| list("items").filter(|_| page.get("totalItems").is_some()))
}

fn add_items<'a>(records: &mut Vec<Record<'a>>, list: Value<'a>, path: &str, label: Option<Named>) {
    let record = |(position, value)| Record {
        value,
        path: format!("{path}/{position}"),
        label,
        owner: None,
        region: 0..0,
    };
    records.extend(list.items().enumerate().map(record));
}

/// Each entry files a part's payloads under their URNs. Those of other models are passed over.
fn add_container<'a>(records: &mut Vec<Record<'a>>, entries: Value<'a>) {
    for (position, entry) in entries.items().enumerate() {
        let first = records.len();
        for member in entry.members().filter(|member| member.name().starts_with("urn:")) {
            let Ok(label) = resolve(member.name()) else { continue };
            let mut path = String::new();
            [CONTAINER, &position.to_string(), member.name()]
                .iter()
                .for_each(|segment| push_segment(&mut path, segment));
            match member.value.kind() {
                Type::Array => add_items(records, member.value, &path, Some(label)),
                _ => records.push(Record {
                    value: member.value,
                    path,
                    label: Some(label),
                    owner: None,
                    region: 0..0,
                }),
            }
        }
        let owner = entry.text("bpnl");
        records[first..].iter_mut().for_each(|record| record.owner = owner);
    }
}
