//! One file for each family. Names, patterns and enum values follow the published schemas; the
//! descriptions and examples are our own.

mod aas_pieces;
mod assembly_part_relationship;
mod asset;
mod batch;
mod bom_as_built;
mod bom_as_planned;
mod contract_definition;
mod data_chain;
mod digital_twin_event;
mod just_in_sequence_part;
mod link_pieces;
mod message_pieces;
mod part_as_planned;
mod part_pieces;
mod part_site_information;
mod part_type_information;
mod policy;
mod serial_part;
mod serial_part_typization;
mod shell_descriptor;
mod submodel_descriptor;
mod traction_battery_code;
mod unique_id_push;
mod usage_as_built;
mod usage_as_planned;

pub use assembly_part_relationship::ASSEMBLY_PART_RELATIONSHIP;
pub use asset::ASSET;
pub use batch::BATCH;
pub use bom_as_built::BOM_AS_BUILT;
pub use bom_as_planned::BOM_AS_PLANNED;
pub use contract_definition::CONTRACT_DEFINITION;
pub use data_chain::DATA_CHAIN;
pub use digital_twin_event::DIGITAL_TWIN_EVENT;
pub use just_in_sequence_part::JUST_IN_SEQUENCE_PART;
pub use part_as_planned::PART_AS_PLANNED;
pub use part_site_information::PART_SITE_INFORMATION;
pub use part_type_information::PART_TYPE_INFORMATION;
pub use policy::POLICY;
pub use serial_part::SERIAL_PART;
pub use serial_part_typization::SERIAL_PART_TYPIZATION;
pub use shell_descriptor::SHELL_DESCRIPTOR;
pub use submodel_descriptor::SUBMODEL_DESCRIPTOR;
pub use traction_battery_code::TRACTION_BATTERY_CODE;
pub use unique_id_push::UNIQUE_ID_PUSH;
pub use usage_as_built::USAGE_AS_BUILT;
pub use usage_as_planned::USAGE_AS_PLANNED;

/// Where families fit a document equally well, the earlier one is taken.
pub static FAMILIES: &[&super::Family] = &[
    &SERIAL_PART,
    &BATCH,
    &JUST_IN_SEQUENCE_PART,
    &BOM_AS_BUILT,
    &USAGE_AS_BUILT,
    &PART_TYPE_INFORMATION,
    &BOM_AS_PLANNED,
    &USAGE_AS_PLANNED,
    &TRACTION_BATTERY_CODE,
    &SERIAL_PART_TYPIZATION,
    &ASSEMBLY_PART_RELATIONSHIP,
    &PART_AS_PLANNED,
    &PART_SITE_INFORMATION,
    &DATA_CHAIN,
    &SHELL_DESCRIPTOR,
    &SUBMODEL_DESCRIPTOR,
    &UNIQUE_ID_PUSH,
    &DIGITAL_TWIN_EVENT,
    &POLICY,
    &ASSET,
    &CONTRACT_DEFINITION,
];

/// What each family's file needs.
mod prelude {
    pub use crate::model::Status::{Deprecated, Release as Released, Removed};
    pub use crate::model::value::Format;
    pub use crate::model::{
        Edition, Either, Family, Field, Kind, Role, Shape, Stage, Subject, Version,
    };
}
