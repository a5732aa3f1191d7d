//! A connector's assets, policies and contract definitions, and which go together.

use std::collections::HashMap;

use super::Set;
use super::place::Stated;
use super::symbols::Symbol;
use crate::model::Model;
use crate::model::asset::{AssetKind, Properties};
use crate::model::contract::Selector;
use crate::model::policy::{Audience, PolicyKind};

pub struct Asset {
    pub id: Stated,
    /// Nothing for an asset of another use case.
    pub kind: Option<AssetKind>,
    pub semantic_id: Stated,
    pub model: Option<Model>,
    pub properties: Properties,
    /// It is a catalogue's dataset, and so shows a connector's asset a second time.
    pub is_dataset: bool,
    /// As such it has an offer.
    pub has_offer: bool,
}

pub struct Policy {
    pub id: Stated,
    /// Nothing if it has rules of both kinds.
    pub kind: Option<PolicyKind>,
    pub audience: Audience,
    pub is_definition: bool,
}

pub struct Contract {
    pub id: Stated,
    pub access_policy: Stated,
    pub usage_policy: Stated,
    pub selector: Selector,
}

/// The joins between them.
pub struct Offers {
    by_asset_id: HashMap<Symbol, Offer>,
    policies: HashMap<Symbol, usize>,
}

/// What there is under one asset ID. Repeats are left out, so that they cost no time.
#[derive(Default)]
struct Offer {
    assets: Vec<usize>,
    is_in_catalogue: bool,
    /// Of the contract definitions that take it.
    access_policies: Vec<Symbol>,
}

impl Offers {
    fn of(set: &Set) -> Self {
        let mut by_asset_id: HashMap<_, Offer> = HashMap::new();
        for (at, asset) in set.assets.iter().enumerate() {
            let offer = by_asset_id.entry(asset.id.text).or_default();
            let summary = |it: &Asset| (it.semantic_id.text, it.is_dataset);
            if offer.assets.iter().all(|&known| summary(&set.assets[known]) != summary(asset)) {
                offer.assets.push(at);
            }
            offer.is_in_catalogue |= asset.has_offer;
        }
        for Contract { selector, access_policy, .. } in &set.contracts {
            let try_on = |offer: &mut Offer| {
                if !offer.access_policies.contains(&access_policy.text)
                    && offer.assets.iter().any(|&at| selector.takes(&set.assets[at].properties))
                {
                    offer.access_policies.push(access_policy.text);
                }
            };
            match selector.ids() {
                Some(ids) => ids.iter().filter_map(|id| set.symbols.find(id)).for_each(|id| {
                    by_asset_id.entry(id).and_modify(try_on);
                }),
                None => by_asset_id.values_mut().for_each(try_on),
            }
        }
        let by_id = set.policies.iter().enumerate().rev().map(|(at, policy)| (policy.id.text, at));
        Self { by_asset_id, policies: by_id.collect() }
    }
}

impl Set {
    fn offers(&self) -> &Offers {
        self.offers.get_or_init(|| Offers::of(self))
    }

    fn offer(&self, asset_id: Symbol) -> Option<&Offer> {
        self.offers().by_asset_id.get(&asset_id)
    }

    /// Each connector has its own IDs, so there may be several.
    pub fn assets_with_id(&self, id: Symbol) -> impl Iterator<Item = &Asset> + Clone {
        self.offer(id).into_iter().flat_map(|offer| &offer.assets).map(|&at| &self.assets[at])
    }

    pub fn policy_with_id(&self, id: Symbol) -> Option<&Policy> {
        self.symbols.some(id)?;
        Some(&self.policies[*self.offers().policies.get(&id)?])
    }

    pub fn is_offered(&self, asset_id: Symbol) -> bool {
        self.offer(asset_id).is_some_and(|it| it.is_in_catalogue || !it.access_policies.is_empty())
    }

    /// Whom each offer of an asset admits; nothing for one whose access policy is not in the set.
    pub fn audiences_of(&self, asset_id: Symbol) -> impl Iterator<Item = Option<&Audience>> {
        let policies = self.offer(asset_id).into_iter().flat_map(|offer| &offer.access_policies);
        policies.map(|&id| Some(&self.policy_with_id(id)?.audience))
    }

    pub fn asset_in(&self, document: u32) -> Option<&Asset> {
        super::in_document(&self.assets, document, |asset| asset.id)
    }

    pub fn policy_in(&self, document: u32) -> Option<&Policy> {
        super::in_document(&self.policies, document, |policy| policy.id)
    }
}
