//! From cells to values. What has two readings, or is destroyed already, is reported.

mod cell;
mod line;
mod number;
mod words;

pub use line::{Dates, Line, Sourced, read_lines};
