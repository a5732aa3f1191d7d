//! Texts that do not have the form that their model wants.

pub mod battery_code;
pub mod bpn;
pub mod country;
pub mod date_time;
pub mod identifier_key;
pub mod surrounding_text;
pub mod text;
pub mod unit;
pub mod uuid;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &date_time::RULE,
    &uuid::RULE,
    &bpn::RULE,
    &country::RULE,
    &unit::RULE,
    &identifier_key::RULE,
    &battery_code::RULE,
    &surrounding_text::RULE,
    &text::RULE,
];
