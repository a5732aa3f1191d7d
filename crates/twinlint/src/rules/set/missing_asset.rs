use std::collections::HashSet;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/missing-asset",
    level: Level::Error,
    summary: "A complete set lacks the asset of an Industry Core submodel.",
    why: "No contract can be made for it. Other use cases' submodels need none.",
    reference: "CX-0127 §2.1.3",
    example: Example::CompleteSet(&[TWIN, PART]),
    trigger: Trigger::Across(check),
};

/// One asset that many submodels name is one mistake.
fn check(cx: &mut SetContext) {
    if !cx.is_complete {
        return;
    }
    let (set, mut told) = (cx.set, HashSet::new());
    for submodel in set.submodels.iter().filter(|submodel| submodel.core_model().is_some()) {
        for asset in submodel.endpoints.iter().map(|endpoint| endpoint.asset) {
            cx.checked += 1;
            if set.assets_with_id(asset.text).next().is_none() && told.insert(asset.text) {
                let message = format!("there is no asset {}", quote(set.symbols.text(asset.text)));
                let help = "add it, or name the asset that offers this aspect";
                cx.report(&RULE, asset.place, About::submodel(set, submodel), message, help);
            }
        }
    }
}
