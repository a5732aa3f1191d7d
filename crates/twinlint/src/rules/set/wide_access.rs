use std::collections::{BTreeSet, HashSet};

use crate::model::policy::Audience;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/wide-access",
    level: Level::Info,
    summary: "An asset is open to partners who may not see one of its twins.",
    why: "The connector then lets them ask for that submodel too, so the backend has to authorise \
          each request.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::Set(&[TWIN.replacing(&[(CUSTOMER, MAKER)]), ASSET, ACCESS, USE, CONTRACT]),
    trigger: Trigger::Across(check),
};

/// One finding for each asset.
fn check(cx: &mut SetContext) {
    let (set, mut told) = (cx.set, HashSet::new());
    for (twin, submodel, _) in set.core_submodels().filter(|_| !set.contracts.is_empty()) {
        for id in submodel.endpoints.iter().map(|endpoint| endpoint.asset.text) {
            let Some(asset) = set.assets_with_id(id).next().filter(|_| !told.contains(&id)) else {
                continue;
            };
            let mut viewers = set.partners_on(twin);
            viewers.extend(set.value(twin, "manufacturerId"));
            let Some(others) = set.audiences_of(id).flatten().find_map(|it| beyond(it, &viewers))
            else {
                continue;
            };
            told.insert(id);
            let message = format!(
                "this asset is open to {others}, who may not see the twin of {} ({})",
                set.label(twin.part),
                set.elsewhere(twin.id.place)
            );
            let help = "let the backend authorise each request, or narrow the access policy";
            cx.report(&RULE, asset.id.place, About::Document, message, help);
        }
    }
}

fn beyond(audience: &Audience, viewers: &BTreeSet<&str>) -> Option<String> {
    match audience.partners() {
        Some(listed) => listed.iter().find(|it| !viewers.contains(it.as_str())).map(|it| quote(it)),
        // No list has the empty BPNL, so it stands for any partner.
        None if audience.admits("").is_none() => Some("a group of partners".to_owned()),
        None => Some("other members".to_owned()),
    }
}
