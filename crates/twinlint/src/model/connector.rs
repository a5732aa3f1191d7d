//! What holds for all of a connector's documents.

use crate::json::Value;

/// Expanded JSON-LD puts even a lone document into a list.
pub fn unwrap_expanded(document: Value<'_>) -> Value<'_> {
    let mut items = document.items();
    match (items.next(), items.next()) {
        (Some(only), None) if only.list("@type").next().is_some() => only,
        _ => document,
    }
}
