use std::collections::{HashMap, HashSet};

use super::owners::Owners;
use crate::rules::across::prelude::*;
use crate::rules::chain::twin_mismatch::misplaced_twins;

pub static RULE: Rule = Rule {
    id: "set/missing-twin",
    level: Level::Error,
    summary: "A part has no twin, though the set has its manufacturer's twins or claims to be \
              complete.",
    why: "Data is found only through a twin. A payload that names no manufacturer belongs to the \
          partner that links to it name. Without such a link it is the set's own, unless the set \
          has other companies' parts too.",
    reference: "CX-0127 §3",
    example: Example::Set(&[
        TWIN,
        PART.with(&[("/catenaXId", SPARE_ID), ("/localIdentifiers/1/value", r#""PMP-0043""#)]),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let (set, owners) = (cx.set, Owners::of(cx.set));
    let misplaced: HashSet<_> = misplaced_twins(set).iter().map(|(_, it)| it.part).collect();
    let waiting = Waiting::of(set);
    for (facts, part) in set.parts.iter().zip(0..) {
        let Some(payload) = set.payloads_of(part).next() else { continue };
        if !facts.twins.is_empty() {
            cx.checked += 1;
            continue;
        }
        let likely = waiting.twin_for(payload).filter(|twin| {
            owners
                .of_part(part)
                .is_none_or(|owner| set.value(twin, "manufacturerId") == Some(owner))
        });
        if misplaced.contains(&part) || !(cx.is_complete || likely.is_some() || owners.is_own(part))
        {
            continue;
        }
        cx.checked += 1;
        let mut message = format!("{} has no twin", set.label(part));
        let mut help = "add its twin; `twinlint provision` builds it";
        if let Some(twin) = likely {
            let (id, there) = (quote(set.id_of(twin.part)), set.elsewhere(twin.id.place));
            message += &format!(", and the twin of {id} ({there}) lacks such a payload");
            help = "if the two are one part, give them one ID; else add the twin";
        }
        cx.report(&RULE, payload.id.place, About::Part(part), message, help);
    }
    if cx.is_complete {
        check_pushes(cx, &owners);
    }
}

/// A push that came in is about a supplier's part, whose twin is the supplier's matter.
fn check_pushes(cx: &mut SetContext, owners: &Owners) {
    let set = cx.set;
    for (push, item) in set.pushed() {
        let has_twins = |partner: Stated| owners.has_twins(set.symbols.text(partner.text));
        let facts = &set.parts[item.part as usize];
        if facts.twins.is_empty()
            && facts.payloads.is_empty()
            && (has_twins(push.sender) || !has_twins(push.receiver))
        {
            let message = format!("{} is announced, but has no twin", set.label(item.part));
            let help = "add its twin, or leave the item out";
            cx.report(&RULE, item.id.place, About::Part(item.part), message, help);
        }
    }
}

/// Twins that link an aspect and lack its payload: by their numbers, and by the model of links.
struct Waiting<'a> {
    set: &'a Set,
    by_numbers: HashMap<LookupKey, &'a Description>,
    by_model: HashMap<usize, &'a Description>,
}

impl<'a> Waiting<'a> {
    fn of(set: &'a Set) -> Self {
        let mut waiting = Self { set, by_numbers: HashMap::new(), by_model: HashMap::new() };
        for (twin, _, model) in
            set.core_submodels().filter(|(twin, _, it)| !set.serves(twin.part, *it))
        {
            match set.lookup_key(twin).filter(|_| model.subject().is_part()) {
                Some(key) => waiting.by_numbers.entry(key.without_manufacturer()).or_insert(twin),
                None => waiting.by_model.entry(model.position()).or_insert(twin),
            };
        }
        waiting
    }

    fn twin_for(&self, payload: &Payload) -> Option<&'a Description> {
        let Some(description) = self.set.description_of(payload.part) else {
            return self.by_model.get(&payload.model.position()).copied();
        };
        self.by_numbers.get(&self.set.lookup_key(description)?.without_manufacturer()).copied()
    }
}
