//! Rules across documents that only `audit` applies.

pub mod asset_aspect;
pub mod built_type;
pub mod connector_id;
pub mod customer_part_id;
pub mod descriptor_id;
pub mod id_spelling;
pub mod later_version;
pub mod link_spelling;
pub mod message_id;
pub mod missing_asset;
pub mod missing_offer;
pub mod missing_payload;
pub mod missing_policy;
pub mod missing_twin;
pub mod no_access;
pub mod non_customer;
mod owners;
pub mod partial_view;
pub mod payload_model;
pub mod planned_aspect;
pub mod policy_kind;
pub mod push_mismatch;
pub mod push_receiver;
pub mod push_sender;
pub mod repeated_payload;
pub mod second_id;
pub mod second_kind;
pub mod shared_endpoint;
pub mod stray_id;
pub mod unlinked_payload;
pub mod wide_access;

use super::Rule;

pub static RULES: &[&Rule] = &[
    &payload_model::RULE,
    &missing_twin::RULE,
    &unlinked_payload::RULE,
    &missing_payload::RULE,
    &repeated_payload::RULE,
    &later_version::RULE,
    &id_spelling::RULE,
    &link_spelling::RULE,
    &second_id::RULE,
    &second_kind::RULE,
    &stray_id::RULE,
    &planned_aspect::RULE,
    &built_type::RULE,
    &customer_part_id::RULE,
    &partial_view::RULE,
    &non_customer::RULE,
    &descriptor_id::RULE,
    &shared_endpoint::RULE,
    &push_mismatch::RULE,
    &push_receiver::RULE,
    &push_sender::RULE,
    &message_id::RULE,
    &asset_aspect::RULE,
    &missing_asset::RULE,
    &missing_offer::RULE,
    &missing_policy::RULE,
    &policy_kind::RULE,
    &connector_id::RULE,
    &no_access::RULE,
    &wide_access::RULE,
];
