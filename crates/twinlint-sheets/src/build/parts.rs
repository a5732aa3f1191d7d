//! Gathers the rows that are about one part: those with its ID, or with its numbers.

use std::collections::HashMap;

use twinlint::model::value::uuid;
use twinlint::model::{Stage, Subject};

use super::numbers::{Numbers, agree, fits};
use crate::layout::{Field, Kind};
use crate::log::{Log, Note};
use crate::values::{Line, Sourced};

pub struct Part<'a> {
    pub kind: &'static Kind,
    /// As a cell gives it.
    pub given_id: Option<Sourced<'a>>,
    /// The given one, an earlier one, or a new one.
    pub id: String,
    pub numbers: Numbers<'a>,
    pub lines: Vec<&'a Line<'a>>,
    pub is_faulty: bool,
}

/// What tells a part from all others of its kind.
type Identity<'a> = (usize, [Option<&'a str>; 5]);

/// The cell of the serial, batch or call-off number, or that of a part type's number.
pub fn own_number<'a>(kind: &Kind, numbers: &Numbers<'a>) -> Option<Sourced<'a>> {
    let own = numbers.get(kind.own_number().name());
    let is_batch = kind.subject() == Subject::Batch;
    own.or_else(|| numbers.get(Field::PartInstanceId.name()).filter(|_| is_batch))
}

fn identity<'a>(
    kind: &Kind,
    numbers: &Numbers<'a>,
    maker: Option<&'a str>,
) -> Option<Identity<'a>> {
    let text = |field| numbers.text(field);
    let (own, maker) = (own_number(kind, numbers)?.text, text(Field::ManufacturerId).or(maker));
    let [of_type, order, call] =
        [Field::ManufacturerPartId, Field::ParentOrderNumber, Field::JisCallDate].map(text);
    Some((kind.position(), [Some(own), maker, of_type, order, call]))
}

/// `maker` is the manufacturer of rows that name none.
pub fn gather_parts<'a>(lines: &'a [Line], maker: Option<&'a str>, log: &mut Log) -> Vec<Part<'a>> {
    let mut parts: Vec<Part> = Vec::new();
    let (mut by_id, mut by_numbers) = (HashMap::new(), HashMap::new());
    for line in lines {
        let (kind, id) = (line.table.kind, line.get(Field::Id, None));
        let (numbers, is_sound) = Numbers::of(line, None, log);
        let (key, identity) = (id.map(|id| uuid::key(id.text)), identity(kind, &numbers, maker));
        let with_id = key.as_ref().and_then(|key| by_id.get(key)).copied();
        let with_numbers = identity.and_then(|identity| by_numbers.get(&identity)).copied();
        let position = with_id.or(with_numbers).unwrap_or(parts.len());
        if position == parts.len() {
            let (id, numbers, lines) = (String::new(), Numbers::default(), Vec::with_capacity(1));
            parts.push(Part { kind, given_id: None, id, numbers, lines, is_faulty: false });
        }
        if let Some(other) = with_numbers.filter(|other| *other != position) {
            let (here, there) = (line.start(), parts[other].lines[0].start());
            let message = format!(
                "this row has the ID of one part, and the numbers of that in {}",
                log.name(there, here)
            );
            log.error(
                id.map_or(here, |id| id.at),
                Note::new(message).help("correct one of the two"),
            );
            parts[position].is_faulty = true;
            continue;
        }
        let is_taken = parts[position].take(line, numbers, log);
        parts[position].is_faulty |= line.is_faulty || !is_sound || !is_taken;
        by_id.extend(key.filter(|_| is_taken).map(|key| (key, position)));
        by_numbers.extend(identity.filter(|_| is_taken).map(|identity| (identity, position)));
    }
    parts
}

impl<'a> Part<'a> {
    /// Tells whether the row fits. One that is about another part is left out.
    fn take(&mut self, line: &'a Line, numbers: Numbers<'a>, log: &mut Log) -> bool {
        let id = line.get(Field::Id, None);
        if let (Some(first), Some(id)) = (self.given_id, id) {
            let is_same = uuid::same(first.text, id.text);
            let number = |numbers| own_number(self.kind, numbers).map(|number| number.text);
            let differs = number(&self.numbers).zip(number(&numbers)).is_some_and(|(a, b)| a != b);
            if is_same && (differs || line.table.kind != self.kind) {
                let message = format!("the part in {} has this ID too", log.name(first.at, id.at));
                log.error(
                    id.at,
                    Note::new(message).help("clear the cell, and the part gets an ID of its own"),
                );
                return false;
            }
            if !is_same {
                return agree(Field::Id.name(), first, id, "part", log);
            }
        }
        self.given_id = self.given_id.or(id);
        self.lines.push(line);
        if self.numbers.0.is_empty() {
            self.numbers = numbers;
            return true;
        }
        let misfits =
            numbers.0.into_iter().filter(|(key, value)| !self.numbers.add(key, *value, log));
        misfits.count() == 0
    }

    /// `own` is the manufacturer whose sheets these are.
    pub fn maker<'m>(&'m self, own: Option<&'m str>) -> Option<&'m str> {
        self.numbers.text(Field::ManufacturerId).or(own)
    }

    pub fn is_foreign(&self, own: Option<&str>) -> bool {
        !fits(self.maker(own), own)
    }

    pub fn is_type(&self) -> bool {
        self.kind.stage() == Stage::Planned
    }

    pub fn customers(&self) -> impl Iterator<Item = (&'a Line<'a>, Sourced<'a>)> {
        self.lines.iter().filter_map(|line| Some((*line, line.get(Field::Customer, None)?)))
    }
}
