//! Types, properties and lists, as the tables have them.

pub mod choice;
pub mod empty;
pub mod required;
pub mod unique;
pub mod unknown_property;
pub mod wrong_type;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &wrong_type::RULE,
    &required::RULE,
    &choice::RULE,
    &unique::RULE,
    &empty::RULE,
    &unknown_property::RULE,
];
