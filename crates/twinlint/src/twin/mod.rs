//! The identifiers of a part, and the documents that are built from them.

mod asset_ids;
pub(crate) mod build;
mod fresh;
mod identifiers;
mod intrinsic_id;
mod lookup;
mod push;
mod shell;

pub use asset_ids::{AssetIdOptions, specific_asset_ids};
pub use fresh::Fresh;
pub(crate) use identifiers::{Identifiers, part_id};
pub use intrinsic_id::{FoundId, IntrinsicIdOptions, intrinsic_id, intrinsic_ids};
pub use lookup::{LookupExplanation, LookupQuery, explain_lookup, lookup_query};
pub(crate) use lookup::{Wanted, wanted_ids};
pub use push::{PushOptions, unique_id_push};
pub use shell::{ShellOptions, shell_descriptor};
