use std::collections::HashMap;

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/no-access",
    level: Level::Error,
    summary: "A partner sees a twin, but no offer of its asset admits that partner.",
    why: "The partner finds the submodel, and the catalogue has nothing for it. Other use cases' \
          submodels are their own matter.",
    reference: "CX-0127 §2.1.3",
    example: Example::Set(&[TWIN, ASSET, ACCESS.replacing(&[(CUSTOMER, MAKER)]), USE, CONTRACT]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    // Many submodels share an asset. Nothing stands for an asset without offers.
    let mut verdicts = HashMap::new();
    let mut refuses = |asset, partner| {
        *verdicts.entry((asset, partner)).or_insert_with(|| {
            let mut offers = set.audiences_of(asset).peekable();
            offers.peek()?;
            Some(
                offers.all(|audience| audience.is_some_and(|it| it.admits(partner) == Some(false))),
            )
        })
    };
    for (twin, submodel, model) in set.core_submodels().filter(|_| !set.contracts.is_empty()) {
        let Some(first) = submodel.endpoints.first() else { continue };
        let mut refused = Vec::new();
        for partner in set.partners_on(twin) {
            cx.checked += usize::from(refuses(first.asset.text, partner).is_some());
            if submodel.endpoints.iter().all(|it| refuses(it.asset.text, partner) == Some(true)) {
                refused.push(partner);
            }
        }
        let Some(partner) = refused.first() else { continue };
        let asset = quote(set.symbols.text(first.asset.text));
        let mut message = format!(
            "{} sees this twin, but may not get its {} from the asset {asset}",
            quote(partner),
            model.name()
        );
        if refused.len() > 1 {
            message += &format!(" (nor may {} more)", refused.len() - 1);
        }
        let help = "admit the partner in the asset's access policy, or hide the twin";
        cx.report(&RULE, first.asset.place, About::Part(twin.part), message, help);
    }
}
