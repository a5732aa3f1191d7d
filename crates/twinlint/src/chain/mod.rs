//! Checks across documents. Each is read once and boiled down to a few facts, and nothing
//! recurses, so time and memory grow with the number of parts and no chain is too deep.

mod checks;
mod edges;
mod export;
mod facts;
mod graph;
mod lookup;
mod read;
mod report;
mod symbols;

use std::cell::OnceCell;
use std::collections::HashMap;

use serde::Deserialize;

use edges::Edges;
use facts::{Claim, Description, DocumentFacts, Part};
pub use graph::{Direction, Graph, GraphLink, GraphOptions, GraphPart};
pub use lookup::{LookupMatch, LookupOptions};
pub use read::ChainInput;
pub use report::{ChainCounts, ChainDocument, ChainFinding, ChainFindings, ChainSource};
use symbols::Symbols;

use crate::error::Error;
use crate::rules::Level;
use crate::validate::{ValidateOptions, Validator};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct ChainOptions {
    /// Warnings make the chain invalid too.
    pub strict: Option<bool>,
    /// The level of single rules, by id.
    pub rules: Option<HashMap<String, Level>>,
}

/// Any mix of payloads, twins and notifications.
pub struct Chain {
    validator: Validator,
    symbols: Symbols,
    inputs: usize,
    documents: Vec<DocumentFacts>,
    /// By the symbol of a Catena-X ID, or of its one spelling.
    part_by_key: HashMap<u32, u32>,
    parts: Vec<Part>,
    descriptions: Vec<Description>,
    claims: Vec<Claim>,
    /// About single documents that could not be used.
    unusable: report::Collector,
    edges: OnceCell<Edges>,
    index: OnceCell<lookup::Index>,
}

impl Chain {
    pub fn new(options: ChainOptions) -> Result<Self, Error> {
        let ChainOptions { strict, rules } = options;
        Ok(Self {
            validator: Validator::new(&ValidateOptions { strict, rules, ..Default::default() })?,
            symbols: Symbols::default(),
            inputs: 0,
            documents: Vec::new(),
            part_by_key: HashMap::new(),
            parts: Vec::new(),
            descriptions: Vec::new(),
            claims: Vec::new(),
            unusable: Default::default(),
            edges: OnceCell::new(),
            index: OnceCell::new(),
        })
    }

    fn edges(&self) -> &Edges {
        self.edges.get_or_init(|| Edges::of(self))
    }
}
