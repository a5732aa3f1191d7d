//! Whose parts a set holds.

use std::collections::{HashMap, HashSet};

use crate::rules::across::prelude::*;

pub struct Owners<'a> {
    set: &'a Set,
    with_twins: HashSet<&'a str>,
    /// By part: the partner that a link to it names.
    linked: HashMap<u32, &'a str>,
    /// Some part's manufacturer has no twin in the set.
    has_strangers: bool,
}

impl<'a> Owners<'a> {
    pub fn of(set: &'a Set) -> Self {
        let makers =
            |origin| set.described_by(origin).filter_map(|it| set.value(it, "manufacturerId"));
        let with_twins: HashSet<_> = makers(Origin::Twin).collect();
        let links = set.claims.iter().filter_map(|claim| claim.link.as_ref());
        let to_twinless = links.filter(|link| set.parts[link.other as usize].twins.is_empty());
        let linked =
            to_twinless.filter_map(|it| Some((it.other, set.symbols.some(it.partner.text)?)));
        let has_strangers = makers(Origin::Payload).any(|maker| !with_twins.contains(maker));
        Self { set, with_twins, linked: linked.collect(), has_strangers }
    }

    pub fn has_twins(&self, manufacturer: &str) -> bool {
        self.with_twins.contains(manufacturer)
    }

    pub fn of_part(&self, part: u32) -> Option<&'a str> {
        self.set.manufacturer_of(part).or_else(|| self.linked.get(&part).copied())
    }

    /// Whether the set has twins of the part's manufacturer. A part that names none may be a
    /// customer's if it holds one of the set's parts, and a supplier's if it is in one.
    pub fn is_own(&self, part: u32) -> bool {
        let Some(owner) = self.of_part(part) else {
            let (set, edges) = (self.set, self.set.edges());
            let node = &edges.nodes[part as usize];
            let mut neighbours = edges
                .at(&node.down)
                .map(|it| it.child)
                .chain(edges.at(&node.up).map(|it| it.parent));
            return !self.with_twins.is_empty()
                && !self.has_strangers
                && !neighbours.any(|other| set.parts[other as usize].is_in_set);
        };
        self.has_twins(owner)
    }
}
