//! What is kept of each document.

use super::Chain;
use super::symbols::Symbol;
use crate::model::value::uuid;
use crate::model::{Model, Stage, Subject};
use crate::words::quote;

/// Where a value stood.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub document: u32,
    pub path: Symbol,
    /// Start, end, line and column.
    pub span: [u32; 4],
}

pub struct DocumentFacts {
    pub input: u32,
    pub name: Symbol,
    /// Of the document as a whole; its path is that within its input.
    pub place: Place,
    pub model: Option<Model>,
    pub is_valid: bool,
    pub part: Option<u32>,
}

/// A Catena-X ID, whether a document is about it or only links to it.
#[derive(Default)]
pub struct Part {
    /// As it was first spelled.
    pub id: Symbol,
    /// The best one: a payload before a twin before a notification.
    pub description: Option<u32>,
    /// What a test data container says.
    pub owner: Symbol,
    /// Some document is about it.
    pub is_in_set: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    Payload,
    Twin,
    Push,
}

/// What one document says that a part is.
pub struct Description {
    pub part: u32,
    pub origin: Origin,
    pub kind: Option<Subject>,
    /// Of the Catena-X ID.
    pub place: Place,
    pub name: Symbol,
    pub made_on: Symbol,
    pub ids: Box<[LocalId]>,
    /// A twin's own ID, and the semantic IDs of its submodels.
    pub twin_id: Symbol,
    pub aspects: Box<[Symbol]>,
}

/// One entry for each partner who may see it.
pub struct LocalId {
    pub name: Symbol,
    pub value: Symbol,
    pub visible_to: Symbol,
    pub place: Place,
}

/// What a bill of material or a usage says. One without a `link` says that there is such a list.
pub struct Claim {
    /// The part that the document is about.
    pub owner: u32,
    pub is_usage: bool,
    pub stage: Stage,
    /// The payload fits both stages, so the kind of its part decides.
    pub is_stage_open: bool,
    pub link: Option<LinkFacts>,
}

pub struct LinkFacts {
    pub other: u32,
    pub place: Place,
    pub partner: Symbol,
    pub partner_place: Place,
    pub quantity: Symbol,
    pub unit: Symbol,
    pub is_alternative: bool,
}

impl Chain {
    pub(super) fn part_with_id(&self, id: &str) -> Option<u32> {
        self.part_by_key.get(&self.symbols.find(&uuid::key(id))?.0).copied()
    }

    pub(super) fn id_of(&self, part: u32) -> &str {
        self.symbols.text(self.parts[part as usize].id)
    }

    pub(super) fn description_of(&self, part: u32) -> Option<&Description> {
        Some(&self.descriptions[self.parts[part as usize].description? as usize])
    }

    pub(super) fn kind_of(&self, part: u32) -> Option<Subject> {
        self.description_of(part)?.kind
    }

    pub(super) fn local_id<'a>(
        &self,
        description: &'a Description,
        name: &str,
    ) -> Option<&'a LocalId> {
        description.ids.iter().find(|id| self.symbols.text(id.name).eq_ignore_ascii_case(name))
    }

    pub(super) fn value(&self, description: &Description, name: &str) -> Option<&str> {
        self.symbols.some(self.local_id(description, name)?.value)
    }

    /// The serial, batch or call-off number, or the number of a part type.
    pub(super) fn number(&self, description: &Description) -> Option<&str> {
        let key = description.kind.and_then(Subject::number_key).unwrap_or("manufacturerPartId");
        self.value(description, key).or_else(|| self.value(description, "partInstanceId"))
    }

    pub(super) fn manufacturer_of(&self, part: u32) -> Option<&str> {
        let stated = self
            .description_of(part)
            .and_then(|description| self.value(description, "manufacturerId"));
        stated.or_else(|| self.symbols.some(self.parts[part as usize].owner))
    }

    /// A part as messages name it.
    pub(super) fn label(&self, part: u32) -> String {
        let described = self
            .description_of(part)
            .map(|description| (self.symbols.some(description.name), self.number(description)));
        match described {
            Some((Some(name), Some(number))) => {
                format!("{} ({})", quote(name), quote(number).trim_matches('"'))
            }
            Some((name, number)) if name.or(number).is_some() => {
                quote(name.or(number).unwrap_or_default())
            }
            _ => quote(self.id_of(part)),
        }
    }
}
