//! The local identifiers of a part.

pub mod blank;
pub mod contradictory;
pub mod jis_call_date;
pub mod key_case;
pub mod manufacturer_id;
pub mod missing;
pub mod padded;
pub mod repeated;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &blank::RULE,
    &padded::RULE,
    &key_case::RULE,
    &missing::RULE,
    &repeated::RULE,
    &contradictory::RULE,
    &manufacturer_id::RULE,
    &jis_call_date::RULE,
];
