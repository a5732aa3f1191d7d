//! What the columns of a sheet mean, and where they go in a payload.

mod choice;
mod end;
mod field;
mod header;
mod kind;
mod meaning;
mod table;

pub use choice::{link_kind, part_kind};
pub use end::End;
pub use field::Field;
pub use header::Header;
pub use kind::{KINDS, Kind, Slot};
pub use meaning::{Meaning, Vocabulary, field_names};
pub use table::{Column, Table};
