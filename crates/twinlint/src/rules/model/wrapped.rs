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

/// The member that holds a payload, in an object that is none itself. Other models have members
/// with some of our properties, so one among other structures must have all that is required.
pub fn find(document: Value<'_>) -> Option<(Member<'_>, Detection)> {
    let is_structure = |member: &Member| matches!(member.value.kind(), Type::Object | Type::Array);
    let is_alone = document.members().filter(is_structure).nth(1).is_none();
    document.members().find_map(|member| {
        let detection = detect(member.value)?;
        let has =
            |field: &Field| member.value.members().any(|m| same_letters(m.name(), field.name));
        let mut required = detection.model.shape().fields().iter().filter(|field| field.required);
        (is_alone || !detection.model.family.is_aspect() || required.all(has))
            .then_some((member, detection))
    })
}

pub fn report(findings: &mut Findings, member: Member, model: Model) {
    let message = format!("the {} is wrapped in {}", model.family.name, quote(member.name()));
    findings.report(&RULE, member.key, message).help("give the value of this property alone");
}
