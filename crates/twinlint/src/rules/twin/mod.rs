//! Shell descriptors.

pub mod digital_twin_type;
pub mod empty_value;
pub mod entry_per_partner;
pub mod foreign_aspect;
pub mod hidden_id;
pub mod id;
pub mod intrinsic_id;
pub mod jis_call_date;
pub mod jis_intrinsic_id;
pub mod manufacturer_id;
pub mod missing_aspect;
pub mod missing_id;
pub mod outdated_form;
pub mod public_id;
pub mod repeated_id;
pub mod repeated_language;
mod repeats;
pub mod reused_id;
pub mod seen_twice;
pub mod subject;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &outdated_form::RULE,
    &id::RULE,
    &reused_id::RULE,
    &missing_id::RULE,
    &digital_twin_type::RULE,
    &manufacturer_id::RULE,
    &jis_call_date::RULE,
    &intrinsic_id::RULE,
    &jis_intrinsic_id::RULE,
    &repeated_id::RULE,
    &entry_per_partner::RULE,
    &seen_twice::RULE,
    &hidden_id::RULE,
    &public_id::RULE,
    &subject::RULE,
    &missing_aspect::RULE,
    &foreign_aspect::RULE,
    &repeated_language::RULE,
    &empty_value::RULE,
];
