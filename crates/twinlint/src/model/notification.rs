//! Reads the facts of a Unique ID Push message.

use super::{Subject, Version};
use crate::json::{Items, Value};

pub const TO_PARENT: &str = "IndustryCore-UniqueIDPush-ConnectToParent:2.0.0";
pub const TO_CHILD: &str = "IndustryCore-UniqueIDPush-ConnectToChild:2.1.0";
pub const HEADER_VERSION: &str = "3.0.0";

/// Which version a message is, if it is a push at all.
pub fn version(message: Value) -> Option<Version> {
    let header = |name| header(message, name);
    let context = context(message).to_ascii_lowercase();
    let is_push =
        context.contains("uniqueidpush") || header("classification") == Some("Child-Relationship");
    // Feedback messages of the Digital Twin Event API have a list of items too.
    if !is_push
        && (context.contains("feedback") || message.get("content")?.get("listOfItems").is_none())
    {
        return None;
    }
    Some(
        if header("messageId").is_none()
            && header("notificationId").or(header("recipientBPN")).is_some()
        {
            Version(1, 0, 0)
        } else if is_to_child(message) {
            Version(2, 1, 0)
        } else {
            Version(2, 0, 0)
        },
    )
}

pub fn header<'a>(message: Value<'a>, name: &str) -> Option<&'a str> {
    message.get("header")?.text(name)
}

fn context(message: Value<'_>) -> &str {
    header(message, "context").unwrap_or_default()
}

pub fn twin_type(message: Value<'_>) -> Option<&str> {
    message.get("content")?.text("digitalTwinType")
}

pub fn items(message: Value<'_>) -> Items<'_> {
    Items::of(message, message.get("content").and_then(|content| content.get("listOfItems")))
}

/// The items decide, since the context may be the mistake.
pub fn is_to_child(message: Value) -> bool {
    let direction = |item: Value| {
        item.get("parentItems").map(|_| true).or(item.get("manufacturerId").map(|_| false))
    };
    items(message)
        .find_map(direction)
        .unwrap_or_else(|| context(message).contains("ConnectToChild"))
}

/// The numbers that an item has. Exactly one says what kind it is.
pub fn number_keys(item: Value) -> Vec<&'static str> {
    Subject::NUMBER_KEYS.into_iter().filter(|key| item.text(key).is_some()).collect()
}

pub fn item_id(item: Value<'_>) -> Option<Value<'_>> {
    item.get("catenaXId").or_else(|| item.get("catenaxId"))
}
