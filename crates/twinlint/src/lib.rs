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

// In this order: each module uses only those above it.
pub mod words;

pub mod error;

pub mod json;

pub mod report;

pub mod model;

pub mod records;

pub mod identity;

pub mod set;

pub mod rules;

pub mod validate;

pub mod fix;

pub mod chain;

pub mod audit;

pub mod convert;

pub mod build;

pub mod provision;

pub use audit::{
    Audit, AuditClause, AuditCounts, AuditFile, AuditOptions, Auditor, ChangedRule, ClauseStatus,
    Finding, RuleTally,
};
pub use build::{
    BomProblem, BuiltBom, Fresh, PushOptions, ShellOptions, shell_descriptor, unique_id_push,
};
pub use chain::{
    Chain, ChainCounts, ChainDocument, ChainFindings, ChainOptions, Direction, Graph, GraphLink,
    GraphOptions, GraphPart, LookupMatch, LookupOptions,
};
pub use convert::{
    Change, ChangeKind, Conversion, ConvertOptions, ConvertedAll, Converter, Missing,
};
pub use error::{Error, ErrorCode};
pub use fix::{FixOptions, Fixed, FixedAll, Fixer};
pub use identity::{
    AssetIdOptions, FoundId, IntrinsicIdOptions, LookupExplanation, LookupQuery, explain_lookup,
    intrinsic_id, intrinsic_ids, lookup_query, specific_asset_ids,
};
pub use model::models;
pub use report::{Diagnostic, Fix, MAX_DIAGNOSTICS, RecordPlace, Report, Severity, Span};
pub use rules::{ChainFinding, Level, RuleExample, RuleInfo, SetExample, rules};
pub use set::{ChainInput, ChainSource};
pub use validate::{ForeignValidator, ValidateOptions, Validator, Verdict, Violation};
pub use words::printable;
