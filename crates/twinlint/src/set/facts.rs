//! What is kept of each document.

use std::ops::Range;

use super::aspects::Models;
use super::place::{Place, Stated};
use super::symbols::Symbol;
use crate::model::{Model, Stage, Subject};

pub struct DocumentFacts {
    pub input: u32,
    pub name: Symbol,
    /// Of the document as a whole; its path is that within its input.
    pub place: Place,
    pub model: Option<Model>,
    pub is_valid: bool,
    pub part: Option<u32>,
    pub text: Option<Box<str>>,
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
    /// Among the set's payloads.
    pub payloads: Vec<u32>,
    /// Among the set's descriptions.
    pub twins: Vec<u32>,
    /// What its twins link, and what its payloads are taken for.
    pub linked: Models,
    pub served: Models,
}

/// An aspect of a part.
pub struct Payload {
    pub part: u32,
    pub id: Stated,
    /// What it looks like by itself, or is filed under, and what fits it just as well.
    pub own_model: Model,
    pub candidates: Box<[Model]>,
    /// What the set takes it for, once an audit has asked its twin.
    pub model: Model,
    /// It fits its own model better than that one.
    pub is_misnamed: bool,
    /// Those that a usage names.
    pub customers: Box<[Symbol]>,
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
    /// The Catena-X ID, as it is spelled here.
    pub id: Stated,
    pub name: Symbol,
    pub made_on: Symbol,
    pub ids: Box<[LocalId]>,
    /// A twin's own ID, and its submodels.
    pub twin_id: Stated,
    pub submodels: Range<usize>,
    /// A twin from before AAS 3.0, of which `validate` says only that.
    pub is_old_form: bool,
}

/// One entry for each partner who may see it.
pub struct LocalId {
    pub name: Symbol,
    pub value: Symbol,
    pub visible_to: Symbol,
    pub place: Place,
}

pub struct Submodel {
    /// The description of its twin, unless it stands alone.
    pub twin: Option<u32>,
    pub id: Stated,
    pub semantic_id: Stated,
    /// Nothing for a model that twinlint does not know.
    pub model: Option<Model>,
    pub endpoints: Box<[Endpoint]>,
}

pub struct Endpoint {
    pub href: Stated,
    /// From the `subprotocolBody`, and at its place.
    pub asset: Stated,
    pub connector: Symbol,
}

/// A notification.
pub struct Push {
    pub message_id: Stated,
    pub sender: Stated,
    pub receiver: Stated,
    /// The descriptions of the parts that it announces.
    pub items: Range<usize>,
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
    pub id: Stated,
    pub partner: Stated,
    pub quantity: Symbol,
    pub unit: Symbol,
    pub is_alternative: bool,
}

impl Origin {
    /// As messages name such a document.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Payload => "payload",
            Self::Twin => "twin",
            Self::Push => "notification",
        }
    }
}
