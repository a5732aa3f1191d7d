//! The index of many documents: parts by Catena-X ID, each with its payloads, twins and pushes, and
//! where each came from. A document is read once and boiled down to a few facts, and nothing
//! recurses, so time and memory grow with the number of parts and no chain is too deep.
//!
//! Facts refer to one another by their position in the lists of [`Set`].

mod edges;
mod facts;
mod parts;
mod place;
mod read;
mod symbols;

use std::cell::OnceCell;
use std::collections::HashMap;

pub use edges::{Edge, Edges, Node};
pub use facts::{
    Claim, Description, DocumentFacts, Endpoint, LinkFacts, LocalId, Origin, Part, Payload, Push,
    Submodel,
};
pub use parts::{Difference, LookupKey};
pub use place::{ChainInput, ChainSource, Place, Stated};
pub use read::{Reader, Recognised};
pub use symbols::{Symbol, Symbols};

use crate::json::Fatal;

#[derive(Default)]
pub struct Set {
    pub symbols: Symbols,
    pub documents: Vec<DocumentFacts>,
    /// The documents that could not be read, in order.
    pub unreadable: Vec<(Place, Fatal)>,
    pub parts: Vec<Part>,
    /// By the symbol of a Catena-X ID's one spelling.
    part_by_key: HashMap<Symbol, u32>,
    pub descriptions: Vec<Description>,
    pub claims: Vec<Claim>,
    pub payloads: Vec<Payload>,
    pub submodels: Vec<Submodel>,
    pub pushes: Vec<Push>,
    edges: OnceCell<Edges>,
}

impl Set {
    pub fn edges(&self) -> &Edges {
        self.edges.get_or_init(|| Edges::of(self))
    }

    /// A document as it was written, if it was kept.
    pub fn text(&self, document: u32) -> Option<&str> {
        self.documents[document as usize].text.as_deref()
    }
}
