//! Rules across documents that both `chain` and `audit` apply.

pub mod contradiction;
pub mod cycle;
pub mod duplicate_twin;
pub mod made_later;
pub mod partner;
mod places;
pub mod planned_instance;
pub mod reused_id;
pub mod skipped;
pub mod twin_mismatch;
pub mod two_parents;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &twin_mismatch::RULE,
    &reused_id::RULE,
    &duplicate_twin::RULE,
    &cycle::RULE,
    &two_parents::RULE,
    &contradiction::RULE,
    &partner::RULE,
    &planned_instance::RULE,
    &made_later::RULE,
    &skipped::RULE,
];
