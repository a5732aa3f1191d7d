//! A connector's policies.

pub mod namespace;
pub mod open;
pub mod operand;
pub mod operator;
pub mod purpose;
pub mod required;
pub mod structure;
pub mod value;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &structure::RULE,
    &namespace::RULE,
    &required::RULE,
    &operand::RULE,
    &operator::RULE,
    &value::RULE,
    &purpose::RULE,
    &open::RULE,
];
