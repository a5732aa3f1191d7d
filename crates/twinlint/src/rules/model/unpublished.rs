use crate::model::Version;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/unpublished",
    level: Level::Warning,
    summary: "The named version was never published.",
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
