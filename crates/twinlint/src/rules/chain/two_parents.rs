use super::places::clashes;
use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/two-parents",
    level: Level::Error,
    summary: "A single part is built into two parents.",
    why: "One serial or just-in-sequence part is in one place. Where the place is not certain, the \
          links must say so.",
    reference: "CX-0127 §3.4.1",
    example: Example::Set(&[PART, PARENTS_BOM, PARENTS_BOM.with(&[("/catenaXId", SPARE_ID)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    cx.checked += cx.set.edges().all.len();
    for clash in clashes(cx.set).filter(|clash| !clash.is_between_ends) {
        let help = "correct the link that is wrong, or mark all as alternatives";
        cx.report(&RULE, clash.place, About::Link(clash.edge), clash.message, help);
    }
}
