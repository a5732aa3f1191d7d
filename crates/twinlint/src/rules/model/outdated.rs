use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/outdated",
    level: Level::Warning,
    summary: "The model version is older than the one that the standards demand.",
    why: "Partners on current releases look for the mandatory version, and may read no other.",
    reference: "CX-0127 §3",
    example: Example::replace("SerialPart@1.0.1", "", ""),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context) {
    if cx.findings.counts_unworded(&RULE) {
        return;
    }
    let current = cx.model.family.current().default_model();
    let message = format!("{} is outdated; the current model is {current}", cx.model);
    let help = match cx.model.subject() {
        Subject::Sites => {
            "`twinlint convert` merges it into the part's PartAsPlanned, when given both"
        }
        _ => "`twinlint convert` migrates it",
    };
    cx.report_start(&RULE, cx.root, message).help(help).reference(current.family.clause);
}
