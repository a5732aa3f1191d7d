//! Where each part went, by all documents together.

use crate::rules::across::prelude::*;
use crate::set::Node;

pub struct Places<'a> {
    set: &'a Set,
    /// By part: its bill of material names a type in place of some child (CX-0127 §3.4.1).
    is_vague: Vec<bool>,
}

/// A single part that is said to be in more than one place.
pub struct Clash<'a> {
    pub edge: &'a Edge,
    pub place: Place,
    pub message: String,
    /// One bill of material stands against the part's usage.
    pub is_between_ends: bool,
}

impl<'a> Places<'a> {
    pub fn of(set: &'a Set) -> Self {
        let edges = set.edges();
        let names_a_type = |node: &Node| {
            edges.at(&node.down).any(|edge| {
                edge.stage == Stage::Built && set.kind_of(edge.child) == Some(Subject::PartType)
            })
        };
        Self { set, is_vague: edges.nodes.iter().map(names_a_type).collect() }
    }

    /// Only a usage states the link, and the parent's bill of material lacks it.
    pub fn is_denied(&self, edge: &Edge) -> bool {
        let parent = edge.parent as usize;
        self.set.edges().nodes[parent].has_bom[edge.stage as usize]
            && edge.in_bom(self.set).is_none()
            && !self.is_vague[parent]
    }

    fn clash_at(&self, part: u32) -> Option<Clash<'a>> {
        let (set, edges) = (self.set, self.set.edges());
        let certain = edges.at(&edges.nodes[part as usize].up).filter(|edge| {
            edge.stage == Stage::Built
                && !edge.is_alternative
                && edge.parent != part
                && !self.is_denied(edge)
        });
        let mut rest = certain.clone();
        let (first, edge) = (rest.next()?, rest.next()?);
        let [part, here, there] = [part, edge.parent, first.parent].map(|part| set.label(part));
        let mut message = format!(
            "{part} is built into {here}, and also into {there} ({})",
            set.elsewhere(first.stated(set)?.id.place)
        );
        if let more @ 1.. = rest.count() {
            message += &format!(" and {more} more");
        }
        let is_between_ends = certain.filter(|edge| edge.in_bom(set).is_some()).count() == 1;
        Some(Clash { edge, place: edge.stated(set)?.id.place, message, is_between_ends })
    }
}

pub fn clashes(set: &Set) -> impl Iterator<Item = Clash<'_>> {
    let places = Places::of(set);
    (0..set.parts.len() as u32)
        .filter(|&part| matches!(set.kind_of(part), Some(Subject::SerialPart | Subject::JisPart)))
        .filter_map(move |part| places.clash_at(part))
}
