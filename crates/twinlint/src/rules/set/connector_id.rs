use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/connector-id",
    level: Level::Warning,
    summary: "Two assets, two policies or two contract definitions have the same ID.",
    why: "One connector refuses the second. Only those of different connectors may share an ID.",
    reference: "CX-0127 §2.1.3",
    example: Example::Set(&[ASSET, ASSET]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    let assets = set.assets.iter().filter(|it| !it.is_dataset).map(|it| ("asset", it.id));
    let policies = set.policies.iter().filter(|it| it.is_definition).map(|it| ("policy", it.id));
    let contracts = set.contracts.iter().map(|it| ("contract definition", it.id));
    let mut firsts = HashMap::new();
    for (noun, Stated { text, place }) in assets.chain(policies).chain(contracts) {
        let Some(id) = set.symbols.some(text) else { continue };
        cx.checked += 1;
        let first = *firsts.entry((noun, text)).or_insert(place);
        if first.document != place.document {
            let message =
                format!("{} is the ID of another {noun} ({})", quote(id), set.elsewhere(first));
            cx.report(&RULE, place, About::Document, message, "keep one, or give each its own ID");
        }
    }
}
