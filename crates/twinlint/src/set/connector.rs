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
    assets: HashMap<Symbol, Vec<usize>>,
    policies: HashMap<Symbol, usize>,
    /// By asset.
    contracts: Vec<Vec<usize>>,
}

impl Offers {
    fn of(set: &Set) -> Self {
        let mut assets: HashMap<_, Vec<_>> = HashMap::new();
        for (at, asset) in set.assets.iter().enumerate() {
            assets.entry(asset.id.text).or_default().push(at);
        }
        let mut contracts = vec![Vec::new(); set.assets.len()];
        for (number, contract) in set.contracts.iter().enumerate() {
            let with_id = |id: &String| assets.get(&set.symbols.find(id)?);
            let possible: Vec<usize> = match contract.selector.ids() {
                Some(ids) => ids.iter().filter_map(with_id).flatten().copied().collect(),
                None => (0..set.assets.len()).collect(),
            };
            for at in possible {
                if contract.selector.takes(&set.assets[at].properties) {
                    contracts[at].push(number);
                }
            }
        }
        let by_id = set.policies.iter().enumerate().rev().map(|(at, policy)| (policy.id.text, at));
        Self { assets, policies: by_id.collect(), contracts }
    }
}

impl Set {
    fn offers(&self) -> &Offers {
        self.offers.get_or_init(|| Offers::of(self))
    }

    /// Their positions. Each connector has its own IDs, so there may be several.
    pub fn assets_with_id(&self, id: Symbol) -> &[usize] {
        self.offers().assets.get(&id).map_or(&[], Vec::as_slice)
    }

    pub fn policy_with_id(&self, id: Symbol) -> Option<&Policy> {
        self.symbols.some(id)?;
        Some(&self.policies[*self.offers().policies.get(&id)?])
    }

    /// The contract definitions that offer the asset at this position.
    pub fn contracts_for(&self, asset: usize) -> impl Iterator<Item = &Contract> + Clone {
        self.offers().contracts[asset].iter().map(|&at| &self.contracts[at])
    }

    /// Whom each offer of an asset admits; nothing for one whose access policy is not in the set.
    pub fn audiences_of(&self, id: Symbol) -> impl Iterator<Item = Option<&Audience>> + Clone {
        let contracts = self.assets_with_id(id).iter().flat_map(|&at| self.contracts_for(at));
        contracts.map(|it| Some(&self.policy_with_id(it.access_policy.text)?.audience))
    }

    pub fn asset_in(&self, document: u32) -> Option<&Asset> {
        super::in_document(&self.assets, document, |asset| asset.id)
    }

    pub fn policy_in(&self, document: u32) -> Option<&Policy> {
        super::in_document(&self.policies, document, |policy| policy.id)
    }
}
