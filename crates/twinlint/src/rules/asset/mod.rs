//! A connector's assets.

pub mod dublin_core;
pub mod kind;
pub mod namespace;
pub mod outdated_form;
pub mod semantic_id;
pub mod version;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &namespace::RULE,
    &dublin_core::RULE,
    &kind::RULE,
    &version::RULE,
    &semantic_id::RULE,
    &outdated_form::RULE,
];
