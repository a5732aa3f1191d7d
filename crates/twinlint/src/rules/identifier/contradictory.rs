use crate::model::value::CUSTOM_KEY;
use crate::rules::prelude::*;
use crate::words::trim;

pub static RULE: Rule = Rule {
    id: "identifier/contradictory",
    level: Level::Warning,
    summary: "A local identifier disagrees with the same number in partTypeInformation.",
    why: "The two are meant to be one number, and partners may search by either.",
    reference: "CX-0127 §2.1.4",
    example: Example::set(
        "SerialPart",
        "/localIdentifiers/2",
        r#"{"key": "customKey:manufacturerPartId", "value": "PMP-8"}"#,
    ),
    trigger: Trigger::On(&[Role::Instance], check),
};

fn check(cx: &mut Context, part: Value) {
    for name in ["manufacturerPartId", "customerPartId"] {
        let mut ids = payload::local_ids(part)
            .filter(|id| id.key.strip_prefix(CUSTOM_KEY).unwrap_or(id.key) == name);
        let Some(value) = ids.next().and_then(payload::LocalId::value) else { continue };
        let stated = part.get("partTypeInformation").and_then(|part_type| part_type.text(name));
        if let Some((local, stated)) =
            value.as_str().zip(stated).filter(|(local, stated)| trim(local) != trim(stated))
        {
            let message = format!(
                "{name} is {} here, but {} in partTypeInformation",
                quote(local),
                quote(stated)
            );
            cx.report(&RULE, value, message).help("correct the one that is wrong");
        }
    }
}
