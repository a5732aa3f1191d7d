//! The identifiers of a part.

mod identifiers;
mod intrinsic_id;

pub(crate) use identifiers::{Identifiers, part_id};
pub use intrinsic_id::{FoundId, IntrinsicIdOptions, intrinsic_id, intrinsic_ids};
