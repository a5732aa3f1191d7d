//! A connector's contract definitions.

pub mod criterion;
pub mod dropped_key;
pub mod open;
pub mod policy_id;
pub mod property;

use super::Rule;

pub static RULES: &[&Rule] =
    &[&policy_id::RULE, &dropped_key::RULE, &criterion::RULE, &property::RULE, &open::RULE];
