//! Notifications.

pub mod context;
pub mod item_id;
pub mod item_kind;
pub mod sent_time;
pub mod strict_receiver;

use super::Rule;

pub static RULES: &[&Rule] =
    &[&context::RULE, &sent_time::RULE, &item_kind::RULE, &strict_receiver::RULE, &item_id::RULE];
