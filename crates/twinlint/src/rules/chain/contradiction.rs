use super::places::{Places, clashes};
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/contradiction",
    level: Level::Error,
    summary: "A bill of material and a usage contradict each other.",
    why: "They describe the same link from its two ends.",
    reference: "CX-0127 §3.5.1",
    example: Example::Set(&[
        USAGE.replacing(&[(CHILD_ID, PARENT_ID)]),
        BOM.with(&[("/catenaXId", PARENT_ID)]),
    ]),
    trigger: Trigger::Across(check),
};

const SETTLE: &str = "correct the one that is wrong";

fn check(cx: &mut SetContext) {
    let (set, places) = (cx.set, Places::of(cx.set));
    for edge in set.edges().all.iter().filter(|edge| !edge.is_alternative) {
        let Some(usage) = edge.in_usage(set) else { continue };
        cx.checked += 1;
        if places.is_denied(edge) {
            let message = format!(
                "{} names {} as its parent, whose bill of material lacks it",
                set.label(edge.child),
                set.label(edge.parent)
            );
            cx.report(&RULE, usage.id.place, About::Link(edge), message, SETTLE);
        } else {
            compare_quantities(cx, edge, usage);
        }
    }
    for clash in clashes(set).filter(|clash| clash.is_between_ends) {
        let help = "the usage and the bill of material disagree; correct one";
        cx.report(&RULE, clash.place, About::Link(clash.edge), clash.message, help);
    }
}

fn compare_quantities(cx: &mut SetContext, edge: &Edge, usage: &LinkFacts) {
    let set = cx.set;
    let Some(bom) = edge.in_bom(set).filter(|bom| bom.unit == usage.unit && !edge.is_repeated)
    else {
        return;
    };
    let [here, there] = [usage, bom].map(|link| set.symbols.text(link.quantity));
    if matches!((here.parse::<f64>(), there.parse::<f64>()), (Ok(a), Ok(b)) if a != b) {
        let message = format!(
            "the quantity is {} here, but {} in the bill of material ({})",
            quote(here),
            quote(there),
            set.elsewhere(bom.id.place)
        );
        cx.report(&RULE, usage.id.place, About::Link(edge), message, SETTLE);
    }
}
