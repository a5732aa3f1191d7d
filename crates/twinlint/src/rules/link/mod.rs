//! Children, parents and customers.

pub mod customer;
pub mod empty;
pub mod self_reference;

use super::Rule;

pub static RULES: &[&Rule] = &[&self_reference::RULE, &empty::RULE, &customer::RULE];
