//! The parts and links of a chain, whole or as seen from one part.

use serde::{Deserialize, Serialize};

use super::Chain;
use crate::error::{Error, ErrorCode};
use crate::model::{Stage, Subject};
use crate::set::{Edge, Set};
use crate::words::quote;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct GraphOptions {
    /// Where to start: a Catena-X ID, or the serial, batch or call-off number of one part.
    /// Without it, the graph is the whole chain.
    pub from: Option<String>,
    /// By default `down`.
    pub direction: Option<Direction>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// What is in this part.
    Down,
    /// Where this part went.
    Up,
}

#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Graph {
    /// After a walk: depth first, each part once.
    pub parts: Vec<GraphPart>,
    pub links: Vec<GraphLink>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct GraphPart {
    /// The Catena-X ID.
    pub id: String,
    /// No document of the set is about it.
    pub outside: bool,
    /// SerialPart, Batch, JustInSequencePart or PartTypeInformation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The serial, batch or call-off number, or the number of a part type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub number: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub manufacturer_id: Option<String>,
    /// The position of the document that describes it best.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub document: Option<u32>,
    /// After a walk: how many links led here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depth: Option<usize>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct GraphLink {
    pub parent: String,
    pub child: String,
    /// As planned, not as built.
    pub planned: bool,
    /// The child may or may not be in the parent.
    pub alternative: bool,
    /// As it is spelled, with its unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantity: Option<String>,
}

impl Chain {
    pub fn graph(&self, options: &GraphOptions) -> Result<Graph, Error> {
        self.set.graph(options)
    }
}

impl Set {
    fn graph(&self, options: &GraphOptions) -> Result<Graph, Error> {
        let edges = self.edges();
        let Some(from) = &options.from else {
            let parts =
                (0..self.parts.len() as u32).map(|part| self.graph_part(part, None)).collect();
            return Ok(Graph {
                parts,
                links: edges.all.iter().map(|edge| self.graph_link(edge)).collect(),
            });
        };
        let is_up = options.direction == Some(Direction::Up);
        let mut graph = Graph::default();
        let (mut is_seen, mut waiting) =
            (vec![false; self.parts.len()], vec![(self.find_start(from)?, 0)]);
        while let Some((part, depth)) = waiting.pop() {
            if std::mem::replace(&mut is_seen[part as usize], true) {
                continue;
            }
            graph.parts.push(self.graph_part(part, Some(depth)));
            let (node, first) = (&edges.nodes[part as usize], waiting.len());
            for edge in edges.at(if is_up { &node.up } else { &node.down }) {
                graph.links.push(self.graph_link(edge));
                waiting.push((if is_up { edge.parent } else { edge.child }, depth + 1));
            }
            waiting[first..].reverse();
        }
        Ok(graph)
    }

    fn find_start(&self, name: &str) -> Result<u32, Error> {
        let has_number = |part: &u32| {
            self.description_of(*part)
                .is_some_and(|description| self.number(description) == Some(name))
        };
        let mut numbered = (0..self.parts.len() as u32).filter(has_number);
        let complaint = match (self.part_with_id(name), numbered.next(), numbered.next()) {
            (Some(part), ..) | (None, Some(part), None) => return Ok(part),
            (None, None, _) => "no part has the ID or the number",
            _ => "give the Catena-X ID: several parts have the number",
        };
        Err(Error::new(ErrorCode::MissingIdentifier, format!("{complaint} {}", quote(name))))
    }

    pub(super) fn graph_part(&self, part: u32, depth: Option<usize>) -> GraphPart {
        let description = self.description_of(part);
        GraphPart {
            id: self.id_of(part).to_owned(),
            outside: !self.parts[part as usize].is_in_set,
            kind: self.kind_of(part).and_then(Subject::family).map(|family| family.name),
            name: description.and_then(|found| self.symbols.some(found.name)).map(str::to_owned),
            number: description.and_then(|found| self.number(found)).map(str::to_owned),
            manufacturer_id: self.manufacturer_of(part).map(str::to_owned),
            document: description.map(|found| found.id.place.document),
            depth,
        }
    }

    fn graph_link(&self, edge: &Edge) -> GraphLink {
        let quantity = edge.stated(self).and_then(|link| {
            Some([self.symbols.some(link.quantity)?, self.symbols.text(link.unit)].join(" "))
        });
        GraphLink {
            parent: self.id_of(edge.parent).to_owned(),
            child: self.id_of(edge.child).to_owned(),
            planned: edge.stage == Stage::Planned,
            alternative: edge.is_alternative,
            quantity,
        }
    }
}
