//! One test program, since each would link the `jsonschema` oracle again.

mod cases;
mod convert;
mod convert_guarantees;
mod detection;
mod fix;
mod formats;
mod inputs;
mod intrinsic_id;
mod reader;
mod rules;
mod support;
mod verdicts;
