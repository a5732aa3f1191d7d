//! The one description of each model, and all that follows from it.

pub mod asset;
mod catalogue;
mod coerce;
pub mod connector;
pub mod contract;
pub mod descriptor;
mod detect;
pub mod endpoint;
mod example;
pub mod families;
mod info;
pub mod linked_data;
mod names;
pub mod namespaces;
pub mod notification;
pub mod payload;
pub mod policy;
mod release;
mod renames;
mod schema;
mod shape;
mod subject;
mod test_set;
pub mod value;

pub use catalogue::{Edition, Family, Model, Status, Version};
pub use detect::{Detection, detect, detect_as, detect_in, neighbour};
pub use info::{ModelInfo, ModelOptions, models, models_in};
pub use names::{Named, meant_by, resolve, resolve_in};
pub use release::Release;
pub use renames::{is_early_name, is_other_name};
pub use shape::{Either, Field, Kind, List, Role, Shape};
pub use subject::{Stage, Subject};
pub use test_set::TestCase;
