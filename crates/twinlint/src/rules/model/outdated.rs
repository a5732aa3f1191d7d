use crate::model::{Release, Version};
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
    let release = cx.findings.settings.release;
    let current = cx.model.current_in(release);
    let flag =
        if release == Release::default() { String::new() } else { format!(" --release {release}") };
    let help = match cx.model.subject() {
        _ if current.is_like(cx.model) => {
            format!("label it {}; the payload stays as it is", current.id())
        }
        Subject::Sites => {
            format!(
                "`twinlint convert{flag}` merges it into the part's PartAsPlanned, when given both"
            )
        }
        _ => format!("`twinlint convert{flag}` migrates it"),
    };
    let message = message(cx.model, cx.model.version(), current);
    cx.report_start(&RULE, cx.root, message).help(help).reference(current.family.clause);
}

/// `version` is the one that the model was named with.
pub fn message(model: Model, version: Version, current: Model) -> String {
    let name = model.name();
    match current.is_like(model) {
        true => format!("{name} {version} has moved to the namespace {}", current.namespace()),
        false => format!("{name} {version} is outdated; the current model is {current}"),
    }
}
