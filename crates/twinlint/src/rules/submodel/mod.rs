//! Submodel descriptors.

pub mod fixed_value;
pub mod foreign_id_short;
pub mod href;
pub mod id_short;
pub mod outdated;
pub mod protocol_version;
pub mod semantic_id;
pub mod subprotocol_body;
pub mod unnamed_protocol;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &id_short::RULE,
    &foreign_id_short::RULE,
    &semantic_id::RULE,
    &outdated::RULE,
    &href::RULE,
    &subprotocol_body::RULE,
    &protocol_version::RULE,
    &fixed_value::RULE,
    &unnamed_protocol::RULE,
];
