use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/shared-endpoint",
    level: Level::Error,
    summary: "Two submodels have the same address and the same asset.",
    why: "The backend could not tell which is asked for. They may share one of the two.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::Set(&[TWIN, OTHER_TWIN.with(&[("/submodelDescriptors/0/id", CHILD_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let (set, mut firsts) = (cx.set, HashMap::new());
    for submodel in &set.submodels {
        cx.checked += 1;
        for endpoint in &submodel.endpoints {
            let Some(href) = set.symbols.some(endpoint.href.text) else { continue };
            let key = (endpoint.href.text, endpoint.asset.text, endpoint.connector);
            let first = *firsts.entry(key).or_insert(submodel);
            if first.id.text != submodel.id.text {
                let message = format!(
                    "{} with the asset {} leads to another submodel too ({})",
                    quote(href),
                    quote(set.symbols.text(endpoint.asset.text)),
                    set.elsewhere(first.id.place)
                );
                let help = "give each submodel its own href, or its own asset";
                cx.report(
                    &RULE,
                    endpoint.href.place,
                    About::submodel(set, submodel),
                    message,
                    help,
                );
            }
        }
    }
}
