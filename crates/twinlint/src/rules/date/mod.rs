//! Dates that are well formed, and still cannot be.

pub mod impossible;
pub mod modified_before_created;
pub mod period;

use super::Rule;

pub static RULES: &[&Rule] = &[&impossible::RULE, &period::RULE, &modified_before_created::RULE];
