use crate::model::Version;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/item-kind",
    level: Level::Error,
    summary: "An item is not exactly one of a serial part, a batch and a just-in-sequence part.",
    why: "The API tells them apart by partInstanceId, batchId and jisNumber, and refuses an item \
          with none or several.",
    reference: "Unique ID Push API 2.0.0",
    example: Example::remove("UniqueIdPush", "/content/listOfItems/0/partInstanceId"),
    trigger: Trigger::On(&[Role::Push], check),
};

fn check(cx: &mut Context, message: Value) {
    let twin_type = notification::twin_type(message);
    let may_lack_number = twin_type.is_some_and(|text| text != "PartInstance");
    let is_to_child = cx.model.version() > Version(2, 0, 0) && notification::is_to_child(message);
    for item in
        notification::items(message).filter(|item| item.kind() == Type::Object && !is_to_child)
    {
        let keys = notification::number_keys(item);
        if keys.len() > 1 {
            cx.report_start(
                &RULE,
                item,
                format!("this item has {}, so it is of two kinds", join(&keys, "and")),
            )
            .help("keep only the number that identifies it");
        } else if !may_lack_number && Subject::NUMBER_KEYS.iter().all(|key| item.get(key).is_none())
        {
            cx.report_start(
                &RULE,
                item,
                format!("this item has no {}", join(&Subject::NUMBER_KEYS, "or")),
            )
            .help("add the number that identifies it");
        }
    }
}
