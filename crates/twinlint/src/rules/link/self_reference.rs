use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "link/self-reference",
    level: Level::Warning,
    summary: "A part is its own child or parent.",
    why: "Anything that walks the chain would go round in a circle.",
    reference: "CX-0045 §2",
    example: Example::set(
        "SingleLevelBomAsBuilt",
        "/childItems/0/catenaXId",
        r#""6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01""#,
    ),
    trigger: Trigger::On(&[Role::Bom, Role::Usage, Role::Template], check),
};

fn check(cx: &mut Context, part: Value) {
    let Some(own) =
        payload::id(part).and_then(Value::as_str).filter(|id| uuid::is_uuid(uuid::bare(id)))
    else {
        return;
    };
    for id in payload::children(part).chain(payload::parents(part)).filter_map(payload::Link::id) {
        if id.as_str().is_some_and(|linked| uuid::same(linked, own)) {
            cx.report(&RULE, id, format!("the part contains itself: {} is its own ID", quote(own)))
                .help("give the ID of the other part");
        }
    }
}
