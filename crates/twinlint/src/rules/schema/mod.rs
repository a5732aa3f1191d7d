//! Users' own JSON Schemas.

pub mod keyword;
pub mod template;
pub mod template_gap;

use super::Rule;

pub static RULES: &[&Rule] = &[&keyword::RULE, &template::RULE, &template_gap::RULE];
