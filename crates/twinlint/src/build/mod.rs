//! The documents that are built from payloads.

mod bom;
mod fresh;
mod push;
mod shell;
mod support;

pub use bom::{BomProblem, BuiltBom};
pub use fresh::Fresh;
pub use push::{PushOptions, unique_id_push};
pub use shell::{ShellOptions, shell_descriptor};
