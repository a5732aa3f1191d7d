//! Users' own JSON Schemas: the `jsonschema` crate, with twinlint's reader and reports.

mod dialect;
pub mod schema;
pub mod template;
mod wording;
