use crate::model::asset::AssetKind;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/asset-aspect",
    level: Level::Error,
    summary: "A submodel's asset offers something else than its aspect.",
    why: "A consumer picks the offer by the URN in the twin, and agrees to terms for that aspect.",
    reference: "CX-0127 §2.1.3",
    example: Example::Set(&[
        TWIN.replacing(&[("pump-asset", "unique-id-push")]),
        Sample::of("Asset"),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for submodel in &set.submodels {
        let Some(urn) = set.symbols.some(submodel.semantic_id.text) else { continue };
        for endpoint in &submodel.endpoints {
            let mut assets = set.assets_with_id(endpoint.asset.text);
            let Some(first) = assets.clone().next() else { continue };
            cx.checked += 1;
            if assets.any(|asset| fits(set, asset, submodel)) {
                continue;
            }
            let message = format!(
                "this submodel is {}, but its asset {} ({}) offers {}",
                quote_aspect(urn),
                quote(set.symbols.text(first.id.text)),
                set.elsewhere(first.id.place),
                set.symbols
                    .some(first.semantic_id.text)
                    .map_or("no aspect".to_owned(), quote_aspect)
            );
            let help = "name an asset with the submodel's semanticId, letter for letter";
            cx.report(&RULE, endpoint.asset.place, About::submodel(set, submodel), message, help);
        }
    }
}

/// An asset for submodels that names none has its own message, and other use cases their own ways.
fn fits(set: &Set, asset: &Asset, submodel: &Submodel) -> bool {
    match set.symbols.some(asset.semantic_id.text) {
        Some(_) => asset.semantic_id.text == submodel.semantic_id.text,
        None => asset.kind == Some(AssetKind::Submodel) || submodel.core_model().is_none(),
    }
}

/// Without the start that all share, so that the version is not cut off.
fn quote_aspect(urn: &str) -> String {
    quote(urn.strip_prefix("urn:samm:io.catenax.").unwrap_or(urn))
}
