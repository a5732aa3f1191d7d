//! Which model a document is of.

pub mod ambiguous;
pub mod needs_full_entry;
pub mod outdated;
pub mod unknown;
pub mod unpublished;
pub mod wrapped;

use super::Rule;

pub static RULES: &[&Rule] =
    &[&unknown::RULE, &wrapped::RULE, &ambiguous::RULE, &outdated::RULE, &unpublished::RULE];
