//! What bills of material and usages say about other parts.

use super::Reader;
use crate::chain::facts::{Claim, LinkFacts};
use crate::json::{Pointers, Value};
use crate::model::{Stage, payload};

impl Reader<'_, '_> {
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
            self.chain.claims.push(claim(false, None));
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
                place: self.place(pointers, id),
                partner: self.symbol(link.partner().and_then(Value::as_str)),
                partner_place: link
                    .partner()
                    .map(|partner| self.place(pointers, partner))
                    .unwrap_or_default(),
                quantity: self.symbol(amount),
                unit: self.symbol(unit.map(|unit| unit.trim_start_matches("unit:"))),
                is_alternative: flag.is_some_and(|flag| {
                    flag.as_bool() == Some(true) || flag.as_str() == Some("true")
                }),
            };
            self.chain.claims.push(claim(is_usage, Some(facts)));
        }
    }
}
