use crate::model::{Version, meant_by};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/unpublished",
    level: Level::Warning,
    summary: "The named version or URN was never published.",
    why: "Labels such as SerialPart 1.1.0 occur in real data. The nearest version of the same major is used, else \
        the nearest of the family.",
    reference: "CX-0127 §3",
    example: Example::replace("SerialPart@3.1.0", "", ""),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, version: Version) {
    let message = format!(
        "{} {version} was never published; this was checked as {}",
        cx.model.family.name, cx.model
    );
    let help = format!("label it {}", cx.model.id());
    cx.report_start(&RULE, cx.root, message).help(help);
}

/// The URN under which an envelope files the payload.
pub fn check_label(cx: &mut Context, label: Value) {
    let urn = label.as_str().unwrap_or_default();
    if let Some(meant) = descriptor::aspect_named(urn).is_none().then(|| meant_by(urn)).flatten() {
        let message = format!("there is no model {}; this was checked as {}", quote(urn), cx.model);
        cx.report(&RULE, label, message).help(format!("did you mean {}?", meant.id()));
    }
}
