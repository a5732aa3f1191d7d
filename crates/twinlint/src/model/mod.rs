//! The one description of each model, and all that follows from it.

mod catalogue;
mod coerce;
pub mod connector;
pub mod descriptor;
mod detect;
mod example;
pub mod families;
pub mod linked_data;
mod names;
pub mod notification;
pub mod payload;
mod renames;
mod schema;
mod shape;
mod subject;
mod test_set;
pub mod value;

pub use catalogue::{Family, Model, ModelInfo, Release, Status, Version, models};
pub use detect::{Detection, detect};
pub use names::{Named, resolve};
pub use renames::is_other_name;
pub use shape::{Either, Field, Kind, List, Role, Shape};
pub use subject::{Stage, Subject};
pub use test_set::TestCase;
