//! A connector's assets.

pub mod address;
pub mod dublin_core;
pub mod foreign;
pub mod kind;
pub mod namespace;
pub mod no_address;
pub mod outdated_form;
pub mod proxy;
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
    &foreign::RULE,
    &address::RULE,
    &no_address::RULE,
    &proxy::RULE,
];
