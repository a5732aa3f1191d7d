//! One test program, since each would link the `jsonschema` oracle again.

mod audit;
mod cases;
mod chain;
mod connector;
mod connector_builders;
mod convert;
mod convert_dates;
mod convert_guarantees;
mod convert_in_place;
mod convert_twins;
mod detection;
mod fix;
mod formats;
mod inputs;
mod intrinsic_id;
mod limits;
mod other_models;
mod push;
mod push_warnings;
mod reader;
mod release;
mod rules;
mod support;
mod twins;
mod verdicts;
