//! The documents that are built from payloads.

mod asset;
mod bom;
mod connector;
mod contract;
mod fresh;
mod policy;
mod push;
mod push_parts;
mod shell;
mod support;

pub use asset::{AssetOptions, asset};
pub use bom::{BomProblem, BuiltBom};
pub use contract::{ContractOptions, contract_definition};
pub use fresh::Fresh;
pub use policy::{PolicyOptions, policy};
pub use push::{BuiltPush, PushOptions, build_push, unique_id_push};
pub use push_parts::{PushWarning, PushWarningKind};
pub use shell::{ShellOptions, shell_descriptor};
