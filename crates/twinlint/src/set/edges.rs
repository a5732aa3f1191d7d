//! The links between parts, each once, however many documents state it.

use std::collections::HashMap;

use super::Set;
use super::facts::LinkFacts;
use crate::model::{Stage, Subject};

pub struct Edge {
    pub parent: u32,
    pub child: u32,
    pub stage: Stage,
    /// The first claim of a bill of material, and of a usage.
    claims: [Option<u32>; 2],
    /// A bill of material lists the child more than once.
    pub is_repeated: bool,
    pub is_alternative: bool,
}

/// What is known at one part. Edges are positions in [`Edges::all`].
#[derive(Clone, Default)]
pub struct Node {
    pub down: Vec<u32>,
    pub up: Vec<u32>,
    /// By stage.
    pub has_bom: [bool; 2],
}

pub struct Edges {
    pub all: Vec<Edge>,
    pub nodes: Vec<Node>,
}

impl Edges {
    pub fn of(set: &Set) -> Self {
        let mut edges = Self { all: Vec::new(), nodes: vec![Node::default(); set.parts.len()] };
        let mut known = HashMap::new();
        for (claim, number) in set.claims.iter().zip(0..) {
            let stage = match set.kind_of(claim.owner).filter(|_| claim.is_stage_open) {
                Some(Subject::PartType) => Stage::Planned,
                Some(_) => Stage::Built,
                None => claim.stage,
            };
            let Some(link) = &claim.link else {
                edges.nodes[claim.owner as usize].has_bom[stage as usize] = true;
                continue;
            };
            let (parent, child) =
                if claim.is_usage { (link.other, claim.owner) } else { (claim.owner, link.other) };
            let next = edges.all.len() as u32;
            let at = *known.entry((parent, child, stage == Stage::Built)).or_insert(next);
            if at == next {
                edges.all.push(Edge {
                    parent,
                    child,
                    stage,
                    claims: [None; 2],
                    is_repeated: false,
                    is_alternative: false,
                });
                edges.nodes[parent as usize].down.push(at);
                edges.nodes[child as usize].up.push(at);
            }
            let edge = &mut edges.all[at as usize];
            edge.is_repeated |=
                *edge.claims[usize::from(claim.is_usage)].get_or_insert(number) != number;
            edge.is_alternative |= link.is_alternative;
        }
        edges
    }

    pub fn at<'a>(&'a self, positions: &'a [u32]) -> impl Iterator<Item = &'a Edge> + Clone {
        positions.iter().map(|&at| &self.all[at as usize])
    }
}

impl Edge {
    pub fn in_bom<'a>(&self, set: &'a Set) -> Option<&'a LinkFacts> {
        set.claims[self.claims[0]? as usize].link.as_ref()
    }

    pub fn in_usage<'a>(&self, set: &'a Set) -> Option<&'a LinkFacts> {
        set.claims[self.claims[1]? as usize].link.as_ref()
    }

    pub fn stated<'a>(&self, set: &'a Set) -> Option<&'a LinkFacts> {
        self.in_bom(set).or(self.in_usage(set))
    }
}
