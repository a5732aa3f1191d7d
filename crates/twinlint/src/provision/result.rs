//! What a run gives back, beside its files.

use serde::Serialize;

use crate::audit::Audit;
use crate::convert::{Change, ChangeKind};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ProvisionResult {
    /// Nothing is missing, and the set passes its audit. Otherwise there are no files.
    pub ok: bool,
    /// All that keeps the set from being built, grouped by the option that supplies it.
    pub missing: Vec<ProvisionMissing>,
    /// The first 5,000 of each kind.
    pub changes: Vec<ProvisionChange>,
    /// All of them, by reason. What needs a look comes first.
    pub change_counts: Vec<ChangeCount>,
    pub notes: Vec<ProvisionNote>,
    pub counts: ProvisionCounts,
    /// Of the files, as a complete set. Unless it is `ok`, of as much as could be built.
    pub audit: Audit,
}

/// One thing to supply or to correct, however many documents lack it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct ProvisionMissing {
    /// The option that supplies it. Without one, the input has to be corrected.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub option: Option<&'static str>,
    pub count: usize,
    /// Such as `412 links have no partner`.
    pub message: String,
    /// The example's path, or empty.
    pub path: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub example: Option<MissingExample>,
    /// Up to 1,000: for `manufacturerId` the BPNLs that were found, for `businessPartner` the IDs
    /// of the linked parts, and for `values` the paths.
    pub choices: Vec<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct MissingExample {
    /// The input's name and line, such as `parts.ndjson:17`.
    pub source: String,
    /// In the document as it would be written.
    pub path: String,
    pub message: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ProvisionChange {
    #[serde(flatten)]
    pub change: Change,
    /// The input's name and line.
    pub source: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ChangeCount {
    pub kind: ChangeKind,
    pub reason: String,
    pub count: usize,
}

/// Something to know about the set, which is no fault.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ProvisionNote {
    /// Stable, such as `no-customer` or `gone`.
    pub id: &'static str,
    pub message: String,
    pub count: usize,
    /// The first 1,000 parts or documents that it is about.
    pub examples: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ProvisionCounts {
    /// Each has one twin.
    pub parts: usize,
    pub payloads: usize,
    pub assets: usize,
    pub policies: usize,
    pub contracts: usize,
    pub customers: usize,
    /// Messages, for all customers.
    pub pushes: usize,
    /// Parts that only their manufacturer sees.
    pub without_customer: usize,
    /// Parts that the earlier output lacks.
    pub added: usize,
    /// Parts of the earlier output that the input lacks.
    pub gone: usize,
}

/// Some whole lines of a file. The pieces of one file follow one another.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ProvisionFile {
    /// Within the folder, with `/`.
    pub path: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ProvisionProgress {
    #[cfg_attr(feature = "typescript", ts(type = r#""linking" | "building" | "auditing""#))]
    pub phase: &'static str,
    pub done: usize,
    pub total: usize,
}

pub type Progress<'a> = &'a mut dyn FnMut(ProvisionProgress);
