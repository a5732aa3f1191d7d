//! The payload of a part, from all of its rows.

use std::collections::HashMap;

use twinlint::json::Json;
use twinlint::report::Severity;

use super::draft::{Draft, Group, Item, Place, frame, put};
use super::finish::lacks;
use super::parts::{Part, own_number};
use crate::layout::{Field, Slot};
use crate::log::{Log, Note};

/// `maker` is the part's manufacturer, if that is known.
pub fn draft_part<'a>(part: &Part<'a>, maker: Option<&str>, log: &mut Log) -> Draft<'a> {
    let mut draft = Draft::new(part.kind, &part.id, part.lines[0]);
    draft.is_faulty = part.is_faulty;
    if !part.is_type() {
        add_identifiers(&mut draft, part, maker, log);
    }
    frame(part.kind.model().shape(), &mut draft.json);
    for mut group in groups(part) {
        draft.is_faulty |= !fill(&mut group, part, log);
        let write = |item: &Item, object: &mut Json| item.write(part.kind, &group.slots, object);
        if group.list.is_empty() {
            group.items.iter().for_each(|item| write(item, &mut draft.json));
        } else if !group.items.is_empty() {
            let mut objects = vec![Json::Object(Vec::new()); group.items.len()];
            group.items.iter().zip(&mut objects).for_each(|(item, object)| write(item, object));
            put(&mut draft.json, group.list, Json::Array(objects));
        }
        draft.groups.push(group);
    }
    draft
}

fn add_identifiers(draft: &mut Draft, part: &Part, maker: Option<&str>, log: &mut Log) {
    let line = part.lines[0];
    if own_number(part.kind, &part.numbers).is_none() {
        let field = part.kind.own_number();
        lacks(
            Place::of(line, field),
            field,
            Note::new("").help("partners find the part by this number"),
            log,
        );
        draft.is_faulty = true;
    }
    let cell = line.at(Field::ManufacturerId, None);
    if maker.is_none() && !cell.is_some_and(|at| log.has_error(at)) {
        let note = Note::new("the manufacturer is not named").option("manufacturerId");
        let at = cell.unwrap_or(line.table.start_of(line.table.header.row));
        log.add(Severity::Warning, at, note.help("give its BPNL; partners find the part by it"));
    }
    let is_listed = |key: &str| !matches!(key, "manufacturerId" | "manufacturerPartId");
    let listed = part.numbers.0.iter().filter(|(key, _)| is_listed(key));
    let entries = maker.map(|maker| ("manufacturerId", maker, cell)).into_iter();
    let entries = entries.chain(listed.map(|(key, value)| (*key, value.text, Some(value.at))));
    let to_json = |(key, value, at): (&str, &str, _)| {
        (Json::object([("key", key.into()), ("value", value.into())]), at)
    };
    let (list, cells) = entries.map(to_json).unzip();
    draft.identifiers = cells;
    put(&mut draft.json, "localIdentifiers", Json::Array(list));
}

fn groups<'a>(part: &Part) -> Vec<Group<'a>> {
    let mut groups: Vec<Group> = Vec::new();
    for Slot(field, path) in part.kind.slots() {
        let (list, path) = path.split_once("/*/").unwrap_or(("", path));
        match groups.iter_mut().find(|group| group.list == list) {
            Some(group) => group.slots.push(Slot(field, path)),
            None => groups.push(Group { list, slots: vec![Slot(field, path)], items: Vec::new() }),
        }
    }
    groups
}

/// Tells whether the rows agree.
fn fill<'a>(group: &mut Group<'a>, part: &Part<'a>, log: &mut Log) -> bool {
    // An entry is told from the next by all but a description, or the end of its period.
    let (telling, of) = match group.list {
        "" => (0, "part"),
        _ => ((group.slots.len() - 1).max(2), "entry"),
    };
    let (mut positions, mut agrees) = (HashMap::new(), true);
    for line in &part.lines {
        let item = Item::new(line, &group.slots);
        if telling > 0 && item.values.iter().all(Option::is_none) {
            continue;
        }
        let key: Vec<_> =
            item.values[..telling].iter().map(|value| value.map(|it| it.text)).collect();
        let position = *positions.entry(key).or_insert(group.items.len());
        match group.items.get_mut(position) {
            Some(first) => agrees &= first.merge(&item, &group.slots, of, log),
            None => group.items.push(item),
        }
    }
    agrees
}
