use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/strict-receiver",
    level: Level::Warning,
    summary: "An item is right by the standard, but a receiver that follows the OpenAPI file to the \
          letter refuses it.",
    why: "CX-0127 allows a push for a part type, which matches no oneOf branch of the file. In \
          connect-to-child, a usage as built with a quantity on each parent matches two.",
    reference: "CX-0127 §4.1",
    example: Example::set(
        "UniqueIdPush",
        "/content",
        r#"{"digitalTwinType": "PartType", "listOfItems": [{"manufacturerId": "BPNL000000000065", "manufacturerPartId": "PMP-7", "catenaXId": "6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01"}]}"#,
    ),
    trigger: Trigger::On(&[Role::Push], check),
};

fn check(cx: &mut Context, message: Value) {
    let is_type = notification::twin_type(message) == Some("PartType");
    let fits_both = |parent: Value| {
        parent.get("quantity").is_some()
            && parent.get("isOnlyPotentialParent").and_then(Value::as_bool).is_some()
    };
    let doubt = |item: Value| match item.get("parentItems") {
        Some(parents) => (parents.kind() == Type::Array && parents.items().all(fits_both))
            .then_some("a usage that fits both as built and as planned"),
        None => {
            (is_type && item.kind() == Type::Object && notification::number_keys(item).is_empty())
                .then_some("an item for a part type")
        }
    };
    if let Some((item, what)) =
        notification::items(message).find_map(|item| Some((item, doubt(item)?)))
    {
        cx.report_start(&RULE, item, format!("strict receivers may refuse {what}"))
            .help("ask the receiver whether it takes such items");
    }
}
