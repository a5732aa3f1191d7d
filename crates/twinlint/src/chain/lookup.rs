//! Finds parts by local IDs as a registry would: all must match, letter for letter.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{Chain, GraphPart};
use crate::error::Error;
use crate::identity::{Wanted, wanted_ids};
use crate::json::{Input, Source};
use crate::model::descriptor::PUBLIC;
use crate::model::value::bpn::bpnl;
use crate::set::{ChainSource, Description, Origin, Set, Symbol};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct LookupOptions {
    /// A BPNL. Only what this partner may see counts: twins' entries, and notifications to it.
    pub partner: Option<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct LookupMatch {
    pub part: GraphPart,
    /// The IDs of the matching twins, which is what a registry answers.
    pub twins: Vec<String>,
    /// The first document that matches.
    pub source: ChainSource,
}

/// For each value, the descriptions that have it.
#[derive(Default)]
pub struct Index(Vec<Vec<u32>>);

impl Index {
    fn of(set: &Set) -> Self {
        let mut holders: Vec<Vec<u32>> = Vec::new();
        for (description, number) in set.descriptions.iter().zip(0..) {
            for at in description.ids.iter().map(|id| id.value.0 as usize) {
                holders.resize(holders.len().max(at + 1), Vec::new());
                if holders[at].last() != Some(&number) {
                    holders[at].push(number);
                }
            }
        }
        Self(holders)
    }

    fn holders(&self, value: Symbol) -> &[u32] {
        self.0.get(value.0 as usize).map_or(&[], Vec::as_slice)
    }
}

impl Chain {
    /// `ids` is what `lookup_query` takes. Each part comes once.
    pub fn lookup<'a>(
        &self,
        ids: impl Into<Input<'a>>,
        options: &LookupOptions,
    ) -> Result<Vec<LookupMatch>, Error> {
        let source = Source::new(ids.into())?;
        self.find(&wanted_ids(source.parse()?.root())?, options)
    }

    pub(crate) fn find(
        &self,
        wanted: &Wanted,
        options: &LookupOptions,
    ) -> Result<Vec<LookupMatch>, Error> {
        let partner =
            options.partner.as_deref().map(|number| bpnl("partner", number)).transpose()?;
        let symbols = wanted
            .iter()
            .map(|(name, value)| self.set.symbols.find(name).zip(self.set.symbols.find(value)));
        let Some(wanted) = symbols.collect::<Option<Vec<_>>>() else { return Ok(Vec::new()) };
        let index = self.index.get_or_init(|| Index::of(&self.set));
        let rarest = wanted
            .iter()
            .map(|(_, value)| index.holders(*value))
            .min_by_key(|holders| holders.len());
        let (mut matches, mut positions) = (Vec::new(), HashMap::new());
        for description in
            rarest.unwrap_or_default().iter().map(|&at| &self.set.descriptions[at as usize])
        {
            if !wanted.iter().all(|id| self.shows(description, *id, partner)) {
                continue;
            }
            let at = *positions.entry(description.part).or_insert(matches.len() as u32) as usize;
            if at == matches.len() {
                let source = self.set.source(description.id.place.document);
                matches.push(LookupMatch {
                    part: self.set.graph_part(description.part, None),
                    twins: Vec::new(),
                    source,
                });
            }
            matches[at]
                .twins
                .extend(self.set.symbols.some(description.twin_id.text).map(str::to_owned));
        }
        Ok(matches)
    }

    fn shows(
        &self,
        description: &Description,
        (name, value): (Symbol, Symbol),
        partner: Option<&str>,
    ) -> bool {
        let may_see = |subject: &str| {
            let is_public = subject == PUBLIC
                && matches!(self.set.symbols.text(name), "manufacturerPartId" | "digitalTwinType");
            let is_owner = || self.set.value(description, "manufacturerId") == partner;
            partner.is_none()
                || (description.origin != Origin::Payload
                    && (is_public || Some(subject) == partner || is_owner()))
        };
        description.ids.iter().any(|id| {
            (id.name, id.value) == (name, value) && may_see(self.set.symbols.text(id.visible_to))
        })
    }
}
