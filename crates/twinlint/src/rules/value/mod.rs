//! Single values that pass the schema, and look wrong.

pub mod bpn_check;
pub mod country_code;
pub mod quantity;
pub mod site_id;
pub mod uuid_version;

use super::Rule;

pub static RULES: &[&Rule] =
    &[&country_code::RULE, &uuid_version::RULE, &quantity::RULE, &site_id::RULE, &bpn_check::RULE];
