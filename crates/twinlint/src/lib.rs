//! Checks, explains, fixes and converts Catena-X Industry Core data.
//!
//! ```
//! use twinlint::{ValidateOptions, Validator};
//!
//! let validator = Validator::new(&ValidateOptions::default())?;
//! let report = validator.validate(r#"{"productType": "Cell", "tractionBatteryCode": "T1LCB07A000001F3B0000107"}"#);
//! assert!(!report.valid);
//! assert_eq!(report.diagnostics[0].path, "/productType");
//! # Ok::<(), twinlint::Error>(())
//! ```

#![forbid(unsafe_code)]

mod chain;
mod convert;
mod error;
mod fix;
pub mod json;
pub mod model;
mod order;
mod records;
mod report;
mod rules;
mod twin;
mod validate;
pub mod words;

pub use chain::*;
pub use convert::*;
pub use error::{Error, ErrorCode};
pub use fix::{FixOptions, Fixed, FixedAll, Fixer};
pub use model::models;
pub use report::{Diagnostic, Fix, MAX_DIAGNOSTICS, RecordPlace, Report, Severity, Span};
pub use rules::{Level, RuleExample, RuleInfo, rules};
pub use twin::*;
pub use validate::{ForeignValidator, ValidateOptions, Validator, Verdict, Violation};
pub use words::printable;
