//! One verdict for a whole data set, clause by clause.

mod report;

pub use report::{
    Audit, AuditClause, AuditCounts, AuditFile, ChangedRule, ClauseStatus, Finding, RuleTally,
};
