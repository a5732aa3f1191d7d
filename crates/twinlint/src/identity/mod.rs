//! The identifiers of a part, and how a registry is asked for them.

pub(crate) mod asset_ids;
mod identifiers;
mod intrinsic_id;
mod lookup;

pub use asset_ids::{AssetIdOptions, specific_asset_ids};
pub(crate) use identifiers::{Identifiers, part_id};
pub use intrinsic_id::{FoundId, IntrinsicIdOptions, intrinsic_id, intrinsic_ids};
pub use lookup::{LookupExplanation, LookupQuery, explain_lookup, lookup_query};
pub(crate) use lookup::{Wanted, wanted_ids};
