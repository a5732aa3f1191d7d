//! A payload before the core has seen it, with the cell of each value.

use twinlint::json::{Json, segments};
use twinlint::model::{self, Shape, is_other_name};

use super::numbers::agree;
use crate::layout::{Field, Kind, Slot};
use crate::log::{At, Log};
use crate::values::{Line, Sourced};

pub struct Draft<'a> {
    pub kind: &'static Kind,
    pub json: Json,
    pub first: &'a Line<'a>,
    /// An error has been logged. It is still checked, so that all errors come in one run.
    pub is_faulty: bool,
    /// The cell of each local identifier.
    pub identifiers: Vec<Option<At>>,
    pub groups: Vec<Group<'a>>,
    /// To add to those that follow from the parents.
    pub customers: Vec<&'a str>,
}

/// The items of one list, or the one item that holds all single values.
pub struct Group<'a> {
    /// Its path; empty for the single values.
    pub list: &'static str,
    /// With their paths within an item.
    pub slots: Vec<Slot>,
    pub items: Vec<Item<'a>>,
}

pub struct Item<'a> {
    pub line: &'a Line<'a>,
    /// The cell that stands for it as a whole.
    pub at: At,
    /// One for each slot.
    pub values: Vec<Option<Sourced<'a>>>,
}

pub enum Place<'a> {
    Cell(At, Option<Field>),
    /// The row's table lacks this column.
    Absent(&'a Line<'a>, Field),
}

impl<'a> Place<'a> {
    pub fn of(line: &'a Line, field: Field) -> Self {
        line.at(field, None).map_or(Self::Absent(line, field), |at| Self::Cell(at, Some(field)))
    }
}

impl<'a> Item<'a> {
    pub fn new(line: &'a Line, slots: &[Slot]) -> Self {
        let values: Vec<_> = slots.iter().map(|slot| line.get(slot.0, None)).collect();
        Self {
            line,
            at: values.iter().flatten().next().map_or(line.start(), |value| value.at),
            values,
        }
    }

    /// Takes what it lacks from another row about the same thing. Tells whether the two agree.
    pub fn merge(&mut self, other: &Self, slots: &[Slot], of: &str, log: &mut Log) -> bool {
        let mut agrees = true;
        for ((own, theirs), slot) in self.values.iter_mut().zip(&other.values).zip(slots) {
            agrees &= own
                .zip(*theirs)
                .is_none_or(|(own, theirs)| agree(slot.0.name(), own, theirs, of, log));
            *own = own.or(*theirs);
        }
        agrees
    }

    fn locate(&self, slots: &[Slot], name: &str) -> Place<'a> {
        match slots.iter().zip(&self.values).find(|(slot, _)| ends_in(slot.1, name)) {
            Some((slot, Some(value))) => Place::Cell(value.at, Some(slot.0)),
            Some((slot, None)) => Place::of(self.line, slot.0),
            None => Place::Cell(self.at, None),
        }
    }

    pub fn write(&self, kind: &Kind, slots: &[Slot], object: &mut Json) {
        for (slot, value) in slots.iter().zip(&self.values) {
            let Some(Sourced { text, .. }) = *value else { continue };
            let value = match kind.property(slot.0).map(|property| property.shape.kind) {
                Some(model::Kind::Number) => Json::Number(text.to_owned()),
                Some(model::Kind::Boolean) => (text == "true").into(),
                _ => text.into(),
            };
            put(object, slot.1, value);
        }
    }
}

/// Sets a value, and makes the objects on the way to it.
pub fn put(object: &mut Json, path: &str, value: Json) {
    let Json::Object(members) = object else { return };
    let (name, rest) = path.split_once('/').unwrap_or((path, ""));
    let position = members.iter().position(|(key, _)| key == name).unwrap_or_else(|| {
        members.push((name.to_owned(), Json::Object(Vec::new())));
        members.len() - 1
    });
    match rest {
        "" => members[position].1 = value,
        _ => put(&mut members[position].1, rest, value),
    }
}

/// With its required objects in place, each empty cell gets an error of its own.
pub fn frame(shape: &Shape, object: &mut Json) {
    let is_object = |field: &&model::Field| matches!(field.shape.kind, model::Kind::Object(_));
    for field in shape.fields().iter().filter(|field| field.required).filter(is_object) {
        put(object, field.name, Json::Object(Vec::new()));
    }
}

impl<'a> Draft<'a> {
    pub fn new(kind: &'static Kind, id: &str, first: &'a Line) -> Self {
        let json = Json::object([("catenaXId", id.into())]);
        let (identifiers, groups, customers) = Default::default();
        Self { kind, json, first, is_faulty: false, identifiers, groups, customers }
    }

    /// The cell behind a path, in this version of the model or in a later one.
    pub fn locate(&self, path: &str) -> Place<'a> {
        let names: Vec<_> = segments(path).collect();
        let leaf = names.last().map_or("", |name| &**name);
        let listed = names.windows(2).find_map(|pair| Some((&*pair[0], pair[1].parse().ok()?)));
        let (list, index): (_, usize) = listed.unwrap_or_default();
        let first_row = |cell: Option<At>| Place::Cell(cell.unwrap_or(self.first.start()), None);
        let group = |name| self.groups.iter().find(|group| ends_in(group.list, name));
        match (list, group(list).and_then(|group| Some((group, group.items.get(index)?)))) {
            ("", _) if ends_in("catenaXId", leaf) => {
                first_row(self.first.at(Field::Id, self.kind.owner().map(|(end, _)| end)))
            }
            ("", _) if leaf == "partClassification" => Place::of(self.first, Field::Class),
            (_, Some((group, item))) => item.locate(&group.slots, leaf),
            ("localIdentifiers", _) => first_row(self.identifiers.get(index).copied().flatten()),
            ("partClassification", _) => first_row(self.first.at(Field::OldClassification, None)),
            ("customers", _) => first_row(self.first.at(Field::Customer, None)),
            _ => first_row(None),
        }
    }
}

/// Whether a path ends in this property, under the name of any version.
fn ends_in(path: &str, name: &str) -> bool {
    path.rsplit('/').next().is_some_and(|last| last == name || is_other_name(name, last))
}
