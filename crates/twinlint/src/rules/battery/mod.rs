//! Traction battery codes.

pub mod nesting;
pub mod product_type;

use super::Rule;

pub static RULES: &[&Rule] = &[&nesting::RULE, &product_type::RULE];
