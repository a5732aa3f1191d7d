use std::collections::BTreeSet;

use crate::model::descriptor::PUBLIC;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/partial-view",
    level: Level::Info,
    summary: "A partner sees a twin, but not all of its mandatory IDs.",
    why: "A lookup matches only what the partner may see, so the usual one finds nothing.",
    reference: "Traceability KIT, Authorization",
    example: Example::Set(&[
        TWIN.with(&[("/specificAssetIds/3/externalSubjectId/keys/0/value", MAKER)])
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for twin in set.described_by(Origin::Twin) {
        let partners = set.partners_on(twin);
        let lack = twin.mandatory_ids().find_map(|name| {
            let viewers =
                set.local_ids(twin, name).filter_map(|id| set.symbols.some(id.visible_to));
            let viewers: BTreeSet<_> = viewers.collect();
            // An ID that is absent, or hidden from all, has its own message.
            let partner = partners
                .difference(&viewers)
                .next()
                .filter(|_| !viewers.is_empty() && !viewers.contains(PUBLIC))?;
            Some((*partner, name, set.local_ids(twin, name).next()?.place))
        });
        if let Some((partner, name, place)) = lack {
            let message = format!("{} sees this twin, but not its {name}", quote(partner));
            cx.report(&RULE, place, About::Part(twin.part), message, "show it to that partner too");
        }
    }
}
