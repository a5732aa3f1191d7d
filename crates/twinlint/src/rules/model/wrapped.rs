use crate::model::{Detection, detect};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/wrapped",
    level: Level::Error,
    summary: "The payload is inside another object.",
    why: "Data services store a payload in an envelope, but partners expect the payload alone.",
    reference: "",
    example: Example::Text(
        r#"{"data": {"productType": "cell", "tractionBatteryCode": "T1LCB07A000001F3B0000107"}}"#,
    ),
    trigger: Trigger::Called,
};

/// The member that holds a payload, in an object that is none itself.
pub fn find(document: Value<'_>) -> Option<(Member<'_>, Detection)> {
    document.members().find_map(|member| Some((member, detect(member.value)?)))
}

pub fn report(findings: &mut Findings, member: Member, model: Model) {
    let message = format!("the {} is wrapped in {}", model.family.name, quote(member.name()));
    findings.report(&RULE, member.key, message).help("give the value of this property alone");
}
