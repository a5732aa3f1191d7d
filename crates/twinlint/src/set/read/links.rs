//! What bills of material and usages say about other parts.

use super::Reader;
use crate::json::{Pointers, Value};
use crate::model::{Stage, payload};
use crate::set::facts::{Claim, LinkFacts};
use crate::set::symbols::Symbol;

impl Reader<'_, '_> {
    /// SingleLevelUsageAsBuilt 2.0.0 has an object for each.
    pub(super) fn customers(&mut self, usage: Value) -> Box<[Symbol]> {
        let listed = usage.list("customers");
        let named = listed.filter_map(|entry| entry.as_str().or(entry.text("businessPartner")));
        named.map(|customer| self.set.symbols.add(customer)).collect()
    }

    pub(super) fn read_links(
        &mut self,
        owner: u32,
        document: Value,
        stage: Stage,
        is_stage_open: bool,
        pointers: &mut Pointers,
    ) {
        let claim = |is_usage, link| Claim { owner, is_usage, stage, is_stage_open, link };
        if payload::child_list(document).is_some() {
            self.set.claims.push(claim(false, None));
        }
        let links = payload::children(document)
            .map(|link| (false, link))
            .chain(payload::parents(document).map(|link| (true, link)));
        for (is_usage, link) in links {
            let Some((id, text)) = link.id().zip(link.id().and_then(Value::as_str)) else {
                continue;
            };
            let in_quantity = |new, old| {
                link.entry
                    .get("quantity")
                    .and_then(|quantity| quantity.get(new).or(quantity.get(old)))
            };
            let unit = in_quantity("unit", "measurementUnit")
                .and_then(|unit| unit.as_str().or(unit.text("lexicalValue")));
            let amount = in_quantity("value", "quantityNumber")
                .map(|amount| amount.as_str().unwrap_or(amount.raw()));
            let flag =
                link.entry.get(if is_usage { "isOnlyPotentialParent" } else { "hasAlternatives" });
            let facts = LinkFacts {
                other: self.part(text),
                id: self.stated(pointers, Some(id)),
                partner: self.stated(pointers, link.partner()),
                quantity: self.symbol(amount),
                unit: self.symbol(unit.map(|unit| unit.trim_start_matches("unit:"))),
                is_alternative: flag.is_some_and(|flag| {
                    flag.as_bool() == Some(true) || flag.as_str() == Some("true")
                }),
            };
            self.set.claims.push(claim(is_usage, Some(facts)));
        }
    }
}
