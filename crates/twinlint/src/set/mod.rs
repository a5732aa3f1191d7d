//! The index of many documents: parts by Catena-X ID, each with its payloads, twins and pushes, and
//! where each came from. A document is read once and boiled down to a few facts, and nothing
//! recurses, so time and memory grow with the number of parts and no chain is too deep.
//!
//! Facts refer to one another by their position in the lists of [`Set`].

mod aspects;
mod connector;
mod edges;
mod facts;
mod parts;
mod place;
mod read;
mod symbols;

use std::cell::OnceCell;
use std::collections::HashMap;

pub use aspects::{Models, is_core};
pub use connector::{Asset, Contract, Policy};
pub use edges::{Edge, Edges, Node};
pub use facts::{
    Claim, Description, DocumentFacts, Endpoint, LinkFacts, LocalId, Origin, Part, Payload, Push,
    Submodel,
};
pub use parts::{Difference, LookupKey};
pub use place::{ChainInput, ChainSource, Corner, Place, Stated};
pub use read::{Reader, Recognised};
pub use symbols::{Symbol, Symbols};

use crate::json::Fatal;
use crate::model::{Model, descriptor};

#[derive(Default)]
pub struct Set {
    pub symbols: Symbols,
    pub documents: Vec<DocumentFacts>,
    /// The documents that could not be read, in order.
    pub unreadable: Vec<(Place, Fatal)>,
    pub parts: Vec<Part>,
    /// By the symbol of a Catena-X ID's one spelling.
    part_by_key: HashMap<Symbol, u32>,
    /// What each semantic ID names. Few come many times.
    model_by_urn: HashMap<Symbol, Option<Model>>,
    pub descriptions: Vec<Description>,
    pub claims: Vec<Claim>,
    pub payloads: Vec<Payload>,
    pub submodels: Vec<Submodel>,
    pub pushes: Vec<Push>,
    pub assets: Vec<Asset>,
    pub policies: Vec<Policy>,
    pub contracts: Vec<Contract>,
    edges: OnceCell<Edges>,
    offers: OnceCell<connector::Offers>,
}

impl Set {
    pub fn edges(&self) -> &Edges {
        self.edges.get_or_init(|| Edges::of(self))
    }

    fn model_named(&mut self, urn: Symbol) -> Option<Model> {
        let resolve = || Some(descriptor::aspect_named(self.symbols.text(urn))?.model);
        *self.model_by_urn.entry(urn).or_insert_with(resolve)
    }

    /// A document as it was written, if it was kept.
    pub fn text(&self, document: u32) -> Option<&str> {
        self.documents[document as usize].text.as_deref()
    }

    /// Of a twin or of a part's own payload.
    pub fn description_in(&self, document: u32) -> Option<&Description> {
        in_document(&self.descriptions, document, |description| description.id)
    }

    pub fn push_in(&self, document: u32) -> Option<&Push> {
        in_document(&self.pushes, document, |push| push.message_id)
    }

    /// Each item that announces a part, with its message.
    pub fn pushed(&self) -> impl Iterator<Item = (&Push, &Description)> {
        let items = |push: &Push| &self.descriptions[push.items.clone()];
        self.pushes.iter().flat_map(move |push| items(push).iter().map(move |item| (push, item)))
    }
}

/// All lists are in the order of their documents.
fn in_document<T>(facts: &[T], document: u32, id: fn(&T) -> Stated) -> Option<&T> {
    Some(&facts[facts.binary_search_by_key(&document, |it| id(it).place.document).ok()?])
}
