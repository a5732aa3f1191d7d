//! One verdict for a whole data set, clause by clause.

pub mod html;
mod report;

pub use report::{
    Audit, AuditClause, AuditCounts, AuditFile, ChangedRule, ClauseStatus, Finding, RuleTally,
};
