//! What an audit gives back. It holds no time and no path of its own, so the same input gives the
//! same report.

use serde::Serialize;

use crate::model::Release;
use crate::report::Severity;
use crate::rules::{ChainFinding, Level};

/// The verdict on a whole data set.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Audit {
    /// No MUST is broken; with `strict`, there is no warning either.
    pub conforms: bool,
    /// Of single documents and across them, in the order of the documents.
    pub findings: Vec<Finding>,
    /// In the order of the standards.
    pub clauses: Vec<AuditClause>,
    /// A finding's `source.input` is a position in this list.
    pub files: Vec<AuditFile>,
    /// twinlint's.
    pub version: &'static str,
    /// A rule had more findings than a report holds. All counts are whole even so.
    pub truncated: bool,
    pub release: Release,
    pub strict: bool,
    /// The set claimed to be everything.
    pub complete: bool,
    /// The rules that the options turned off or gave another level.
    pub changed_rules: Vec<ChangedRule>,
    /// How often each rule found something: errors first, and the commonest first.
    pub tally: Vec<RuleTally>,
    pub counts: AuditCounts,
}

/// One mistake, in one document or between several.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Finding {
    #[serde(flatten)]
    pub found: ChainFinding,
    /// The ids of the clauses that it bears on. Advice beyond the standards has none.
    pub clauses: Vec<&'static str>,
}

/// One demand of the standards, and how the set fares.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct AuditClause {
    /// Stable, such as `CX-0127/2.1.4/global-asset-id`.
    pub id: &'static str,
    /// The heading that it stands under, such as `CX-0127 and CX-0126`.
    pub standard: &'static str,
    /// Such as `§2.1.4`.
    pub section: &'static str,
    pub demand: &'static str,
    /// The rules that check it. One that ends in `/` stands for its group.
    pub rules: &'static [&'static str],
    pub status: ClauseStatus,
    /// How many documents, submodels, links or items were checked against it.
    pub checked: usize,
    pub errors: usize,
    pub warnings: usize,
    /// What of it was not checked, and why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unchecked: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum ClauseStatus {
    /// Something was checked against it, and nothing breaks it.
    Met,
    Broken,
    /// The set has nothing to check against it.
    NoData,
    /// It shows only in a running registry, connector or service.
    Live,
    /// It is about a company or its process.
    Organisational,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct AuditFile {
    pub name: String,
    /// Of its bytes, in hexadecimal. A text counts as UTF-8.
    pub sha256: String,
    pub documents: usize,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ChangedRule {
    pub rule: &'static str,
    pub level: Level,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RuleTally {
    pub rule: &'static str,
    pub severity: Severity,
    /// What the rule finds, in one sentence.
    pub summary: &'static str,
    pub count: usize,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct AuditCounts {
    pub documents: usize,
    /// Parts that some document is about.
    pub parts: usize,
    pub links: usize,
    pub payloads: usize,
    pub twins: usize,
    pub pushes: usize,
    pub assets: usize,
    pub policies: usize,
    pub contracts: usize,
    pub errors: usize,
    pub warnings: usize,
    pub infos: usize,
}
