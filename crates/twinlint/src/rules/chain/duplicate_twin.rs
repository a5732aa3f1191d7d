use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/duplicate-twin",
    level: Level::Error,
    summary: "Two twins have the same lookup IDs and the same aspect.",
    why: "A consumer that finds both cannot choose, and has to stop.",
    reference: "Traceability KIT, Lookup",
    example: Example::Set(&[TWIN, TWIN.with(&[("/id", SPARE_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    cx.checked += set.described_by(Origin::Twin).count();
    for Rival { twin, aspect, first } in rivals(set) {
        let message = format!(
            "the twin in {} has the same lookup IDs, and {} too",
            set.elsewhere(first.id.place),
            quote(aspect)
        );
        let help = "keep one twin for each part and aspect";
        cx.report(&RULE, twin.id.place, About::Part(twin.part), message, help);
    }
}

/// A twin that a lookup finds beside an earlier one with the same aspect.
pub struct Rival<'a> {
    pub twin: &'a Description,
    pub aspect: &'a str,
    pub first: &'a Description,
}

pub fn rivals(set: &Set) -> impl Iterator<Item = Rival<'_>> {
    let mut first_found = HashMap::new();
    set.described_by(Origin::Twin).filter_map(move |twin| {
        let key = set.lookup_key(twin).filter(|key| key.manufacturer.is_some())?;
        set.submodels_on(twin).iter().find_map(|submodel| {
            let aspect = set.symbols.some(submodel.semantic_id.text)?;
            let first = *first_found.entry((key, submodel.semantic_id.text)).or_insert(twin);
            (first.twin_id.text != twin.twin_id.text).then_some(Rival { twin, aspect, first })
        })
    })
}
