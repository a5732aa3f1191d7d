//! The numbers by which a row names a part.

use twinlint::model::Stage;
use twinlint::words::{join, printable, quote, same_letters};

use crate::layout::{End, Field};
use crate::log::{Log, Note};
use crate::values::{Line, Sourced};

/// Keys and values of local identifiers, and the manufacturerPartId.
#[derive(Clone, Default)]
pub struct Numbers<'a>(pub Vec<(&'a str, Sourced<'a>)>);

const KEYS: [Field; 8] = [
    Field::ManufacturerId,
    Field::PartInstanceId,
    Field::BatchId,
    Field::JisNumber,
    Field::ParentOrderNumber,
    Field::JisCallDate,
    Field::Van,
    Field::ManufacturerPartId,
];

impl<'a> Numbers<'a> {
    /// In one order, whatever that of the columns. Also tells whether they are sound.
    pub fn of(line: &'a Line, end: Option<End>, log: &mut Log) -> (Self, bool) {
        let own = KEYS.iter().filter_map(|field| Some((field.name(), line.get(*field, end)?)));
        let mut numbers = Self(own.collect());
        let mut is_sound = true;
        match (line.get(Field::OtherKey, end), line.get(Field::OtherValue, end)) {
            (Some(key), Some(value)) => {
                let known =
                    KEYS.iter().map(|field| field.name()).find(|name| same_letters(name, key.text));
                is_sound = numbers.add(known.unwrap_or(key.text), value, log);
            }
            (Some(half), None) | (None, Some(half)) if !line.is_faulty => {
                let note = Note::new(format!("{} is only half of an identifier", quote(half.text)));
                log.error(
                    half.at,
                    note.help("give both optionalIdentifierKey and optionalIdentifierValue"),
                );
                is_sound = false;
            }
            _ => {}
        }
        let custom = line
            .values()
            .filter_map(|(column, value)| Some((column.meaning.key.as_deref()?, value)));
        let mut custom: Vec<_> = custom.collect();
        custom.sort_by_key(|(key, _)| *key);
        numbers.0.append(&mut custom);
        (numbers, is_sound)
    }

    pub fn get(&self, key: &str) -> Option<Sourced<'a>> {
        self.0.iter().find(|(name, _)| *name == key).map(|(_, value)| *value)
    }

    pub fn text(&self, field: Field) -> Option<&'a str> {
        self.get(field.name()).map(|value| value.text)
    }

    /// The number to search by.
    pub fn leading(&self, stage: Stage) -> Option<(&'a str, Sourced<'a>)> {
        let leads = |key: &str| {
            if stage == Stage::Planned { key == "manufacturerPartId" } else { !is_shared(key) }
        };
        let call_off = self.0.iter().find(|(key, _)| *key == "jisNumber");
        call_off.or_else(|| self.0.iter().find(|(key, _)| leads(key))).copied()
    }

    /// Tells whether it fits with what is there.
    pub fn add(&mut self, key: &'a str, value: Sourced<'a>, log: &mut Log) -> bool {
        const MOST: usize = 256;
        match self.get(key) {
            Some(first) => agree(key, first, value, "part", log),
            None if self.0.len() >= MOST => {
                log.error(
                    value.at,
                    Note::new(format!("a part may have at most {MOST} identifiers")),
                );
                false
            }
            None => {
                self.0.push((key, value));
                true
            }
        }
    }

    /// As a message names them.
    pub fn describe(&self) -> String {
        let named: Vec<_> = self
            .0
            .iter()
            .map(|(key, value)| format!("{} {}", printable(key), quote(value.text)))
            .collect();
        join(&named, "and")
    }
}

/// Whether two cells say the same. If not, the second gets an error that names the first.
pub fn agree(name: &str, first: Sourced, second: Sourced, of: &str, log: &mut Log) -> bool {
    if first.text != second.text {
        let message = format!(
            "{} is {} here, but {} in {}, for the same {of}",
            printable(name),
            quote(second.text),
            quote(first.text),
            log.name(first.at, second.at)
        );
        log.error(second.at, Note::new(message).help("correct one of the two"));
    }
    first.text == second.text
}

/// Many parts share these, so they only narrow a search.
pub fn is_shared(key: &str) -> bool {
    matches!(key, "manufacturerId" | "manufacturerPartId" | "parentOrderNumber" | "jisCallDate")
}

/// What is not known contradicts nothing.
pub fn fits(a: Option<&str>, b: Option<&str>) -> bool {
    a.zip(b).is_none_or(|(a, b)| a == b)
}
