//! A connector's policies. Under profile 2025/9 there are two judges, the profile's schema and
//! the connector's: what both refuse is an error, and what one refuses a warning.

pub mod action;
pub mod blank;
pub mod connector;
pub mod dropped_key;
pub mod exclusive;
pub mod foreign_operand;
pub mod form;
pub mod logic;
pub mod namespace;
pub mod open;
pub mod operand;
pub mod operator;
pub mod outdated_form;
pub mod profile;
pub mod profile_schema;
pub mod purpose;
pub mod required;
pub mod section;
pub mod structure;
pub mod subclass;
mod support;
pub mod unexpanded;
pub mod unknown_key;
pub mod value;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &outdated_form::RULE,
    &structure::RULE,
    &subclass::RULE,
    &dropped_key::RULE,
    &unknown_key::RULE,
    &namespace::RULE,
    &unexpanded::RULE,
    &action::RULE,
    &section::RULE,
    &logic::RULE,
    &required::RULE,
    &operand::RULE,
    &foreign_operand::RULE,
    &operator::RULE,
    &value::RULE,
    &blank::RULE,
    &exclusive::RULE,
    &form::RULE,
    &connector::RULE,
    &profile_schema::RULE,
    &purpose::RULE,
    &open::RULE,
    &profile::RULE,
];
