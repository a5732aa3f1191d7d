//! What assets, policies and contract definitions name.

use super::Reader;
use crate::json::{Pointers, Value};
use crate::model::asset::Properties;
use crate::model::connector::unwrap_expanded;
use crate::model::contract::Selector;
use crate::model::linked_data::{all, type_name};
use crate::model::{asset, contract, policy};
use crate::records::Record;
use crate::set::connector::{Asset, Contract, Policy};
use crate::set::place::Stated;

impl Reader<'_, '_> {
    fn own_id(&mut self, root: Value, id: Option<&str>, pointers: &mut Pointers) -> Stated {
        Stated { text: self.symbol(id), ..self.stated(pointers, root.get("@id")) }
    }

    pub(super) fn read_asset(&mut self, record: &Record, pointers: &mut Pointers) {
        let root = unwrap_expanded(record.value);
        let semantic_id = self.stated(pointers, asset::aspect(root).unzip().0);
        let has_offer = !all(root, "hasPolicy").is_empty();
        let facts = Asset {
            id: self.own_id(root, asset::id(root), pointers),
            kind: asset::Asset::within(&record.outer, root).kind(),
            semantic_id,
            model: self.set.model_named(semantic_id.text),
            properties: Properties::of(root),
            is_dataset: has_offer || !record.outer.is_empty() || type_name(root) == "Dataset",
            has_offer,
        };
        self.set.assets.push(facts);
    }

    pub(super) fn read_policy(&mut self, record: &Record, pointers: &mut Pointers) {
        let root = unwrap_expanded(record.value);
        let policy = policy::Policy::within(&record.outer, root);
        let facts = Policy {
            id: self.own_id(root, policy.id(), pointers),
            kind: policy.kind(),
            audience: policy.audience(),
            is_definition: policy.is_definition(),
        };
        self.set.policies.push(facts);
    }

    pub(super) fn read_contract(&mut self, root: Value, pointers: &mut Pointers) {
        let facts = Contract {
            id: self.own_id(root, contract::id(root), pointers),
            access_policy: self.stated(pointers, contract::access_policy(root).unzip().0),
            usage_policy: self.stated(pointers, contract::usage_policy(root).unzip().0),
            selector: Selector::of(root),
        };
        self.set.contracts.push(facts);
    }
}
