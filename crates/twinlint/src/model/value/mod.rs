//! Single values: their formats, what they mean, and how a wrong one is mended.

pub mod bpn;
pub mod country;
pub mod date;
mod format;
mod mend;
mod moment;
mod names;
pub mod uuid;
pub mod zone;

pub use format::{Format, UNITS};
pub use mend::{CUSTOM_KEY, Mend};
pub use moment::Moment;
