use std::collections::HashSet;

use crate::model::asset::AssetKind;
use crate::rules::across::prelude::*;
use crate::set::is_core;

pub static RULE: Rule = Rule {
    id: "set/missing-offer",
    level: Level::Error,
    summary: "In a complete set, no contract definition offers an Industry Core asset.",
    why: "It is then in nobody's catalogue. This holds for submodels' assets and the one that \
          receives pushes.",
    reference: "CX-0127 §2.1.3",
    example: Example::CompleteSet(&[TWIN, PART, ASSET]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    if !cx.is_complete {
        return;
    }
    let (set, mut seen) = (cx.set, HashSet::new());
    let is_ours =
        |asset: &&Asset| asset.kind == Some(AssetKind::Push) || asset.model.is_some_and(is_core);
    for asset in set.assets.iter().filter(is_ours).filter(|asset| seen.insert(asset.id.text)) {
        cx.checked += 1;
        if !set.is_offered(asset.id.text) {
            let message = format!(
                "no contract definition offers the asset {}",
                quote(set.symbols.text(asset.id.text))
            );
            cx.report(
                &RULE,
                asset.id.place,
                About::Document,
                message,
                "add one whose assetsSelector takes it",
            );
        }
    }
}
