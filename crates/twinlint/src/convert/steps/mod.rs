//! Every step. A version without one has the same structure as the next.

mod asset_ids;
mod bom;
mod descriptor;
mod endpoints;
mod instance;
mod part_type;
mod push;
mod usage;

use super::node::Node;
use super::work::Work;
use crate::model::families::{
    ASSEMBLY_PART_RELATIONSHIP, BATCH, BOM_AS_BUILT, BOM_AS_PLANNED, JUST_IN_SEQUENCE_PART,
    PART_AS_PLANNED, PART_TYPE_INFORMATION, SERIAL_PART, SERIAL_PART_TYPIZATION, SHELL_DESCRIPTOR,
    SUBMODEL_DESCRIPTOR, UNIQUE_ID_PUSH, USAGE_AS_BUILT, USAGE_AS_PLANNED,
};
use crate::model::{Family, Version};

pub type Apply = for<'a> fn(&mut Node<'a>, &mut Work<'a>);

/// What changes in structure from one version to a later one. Formats and required values are
/// not its concern: the target's table settles those at the end.
pub struct Step {
    pub from: (&'static Family, Version),
    pub to: (&'static Family, Version),
    pub apply: Apply,
}

const fn within(family: &'static Family, from: Version, to: Version, apply: Apply) -> Step {
    Step { from: (family, from), to: (family, to), apply }
}

pub static STEPS: &[Step] = &[
    Step {
        from: (&SERIAL_PART_TYPIZATION, Version(2, 0, 0)),
        to: (&SERIAL_PART, Version(1, 0, 0)),
        apply: |_, _| {},
    },
    within(&SERIAL_PART, Version(2, 0, 0), Version(3, 0, 0), instance::to_3),
    within(&SERIAL_PART, Version(3, 0, 1), Version(4, 0, 0), instance::to_4),
    within(&BATCH, Version(1, 0, 2), Version(2, 0, 0), instance::batch_to_2),
    within(&BATCH, Version(2, 0, 1), Version(3, 0, 0), instance::batch_to_3),
    within(&BATCH, Version(3, 0, 1), Version(4, 0, 0), instance::to_4),
    within(&JUST_IN_SEQUENCE_PART, Version(2, 0, 0), Version(3, 0, 0), instance::to_3),
    within(&JUST_IN_SEQUENCE_PART, Version(3, 0, 0), Version(4, 0, 0), instance::to_4),
    Step {
        from: (&ASSEMBLY_PART_RELATIONSHIP, Version(1, 1, 1)),
        to: (&BOM_AS_BUILT, Version(1, 0, 0)),
        apply: bom::from_relationship,
    },
    within(&BOM_AS_BUILT, Version(2, 0, 0), Version(3, 0, 0), bom::to_3),
    within(&BOM_AS_BUILT, Version(3, 0, 0), Version(4, 0, 0), bom::to_4),
    within(&BOM_AS_PLANNED, Version(1, 1, 0), Version(2, 0, 0), bom::to_items),
    within(&BOM_AS_PLANNED, Version(2, 0, 0), Version(3, 0, 0), bom::to_3),
    within(&BOM_AS_PLANNED, Version(3, 0, 0), Version(4, 0, 0), bom::to_4),
    // This passes over 2.0.0, whose customers need times that 1.x does not have.
    within(&USAGE_AS_BUILT, Version(1, 0, 1), Version(3, 0, 0), usage::to_items),
    within(&USAGE_AS_BUILT, Version(2, 0, 0), Version(3, 0, 0), usage::unnest),
    within(&USAGE_AS_BUILT, Version(3, 0, 0), Version(4, 0, 0), usage::to_global_ids),
    within(&USAGE_AS_PLANNED, Version(1, 1, 0), Version(2, 0, 0), usage::to_items),
    within(&USAGE_AS_PLANNED, Version(2, 0, 0), Version(3, 0, 0), usage::to_global_ids),
    within(&PART_AS_PLANNED, Version(1, 0, 1), Version(2, 0, 0), part_type::planned_to_2),
    Step {
        from: (&PART_AS_PLANNED, Version(2, 0, 0)),
        to: (&PART_TYPE_INFORMATION, Version(1, 0, 0)),
        apply: part_type::from_planned,
    },
    within(&PART_TYPE_INFORMATION, Version(1, 0, 0), Version(2, 0, 0), part_type::to_2),
    within(&UNIQUE_ID_PUSH, Version(1, 0, 0), Version(2, 0, 0), push::to_2),
];

/// For documents whose old forms are no versions of their own.
pub static REFRESHES: &[(&Family, Apply)] = &[
    (&SHELL_DESCRIPTOR, descriptor::refresh_shell),
    (&SUBMODEL_DESCRIPTOR, descriptor::refresh_submodel),
];
