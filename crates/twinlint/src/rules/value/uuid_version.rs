use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "value/uuid-version",
    level: Level::Warning,
    summary: "A Catena-X ID is not a version 4 UUID.",
    why: "Only random UUIDs are safe from collisions between companies, and give nothing away.",
    reference: "CX-0127 §3.1.1",
    example: Example::set(
        "SerialPart",
        "/catenaXId",
        r#""urn:uuid:6f1c2a90-4b7e-1d35-9a10-3c5e7d2b8f01""#,
    ),
    trigger: Trigger::On(&[Role::CatenaXId], check),
};

fn check(cx: &mut Context, value: Value) {
    if let Some(id) = value.as_str().filter(|id| !uuid::is_version_4(id)) {
        cx.report(&RULE, value, format!("{} is not a version 4 UUID", quote(id)))
            .help("give new parts random UUIDs; an ID that partners already have must stay");
    }
}
