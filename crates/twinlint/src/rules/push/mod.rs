//! Notifications.

pub mod context;
pub mod context_spelling;
pub mod error_message;
pub mod event_type;
pub mod item_id;
pub mod item_kind;
pub mod semantic_id;
pub mod sent_time;
pub mod strict_receiver;
pub mod twin_type;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &context::RULE,
    &context_spelling::RULE,
    &sent_time::RULE,
    &item_kind::RULE,
    &twin_type::RULE,
    &strict_receiver::RULE,
    &item_id::RULE,
    &event_type::RULE,
    &semantic_id::RULE,
    &error_message::RULE,
];
