//! What a check gives back.

use serde::Serialize;

use crate::json::Edit;

/// The most diagnostics in one report. Errors are kept before warnings.
pub const MAX_DIAGNOSTICS: usize = 1000;

/// The most errors in all reports of one call, and the most other diagnostics.
pub const MAX_CALL_DIAGNOSTICS: usize = 100_000;

/// What a call with many reports may still hold. A report that gets less says `truncated`.
pub struct Room {
    errors: usize,
    others: usize,
}

impl Default for Room {
    fn default() -> Self {
        Self { errors: MAX_CALL_DIAGNOSTICS, others: MAX_CALL_DIAGNOSTICS }
    }
}

impl Room {
    /// The most findings that are worth wording for the next report.
    pub fn limit(&self) -> usize {
        self.errors.min(MAX_DIAGNOSTICS)
    }

    pub fn errors(&self) -> usize {
        self.errors
    }

    /// Takes the room of errors that are told outside a report.
    pub fn take_errors(&mut self, count: usize) {
        self.errors = self.errors.saturating_sub(count);
    }

    /// Takes the room that a report needs, and leaves out of it what does not fit.
    pub fn fit(&mut self, report: &mut Report) {
        let before = report.diagnostics.len();
        report.diagnostics.retain(|diagnostic| {
            let is_error = diagnostic.severity == Severity::Error;
            let room = if is_error { &mut self.errors } else { &mut self.others };
            room.checked_sub(1).inspect(|&left| *room = left).is_some()
        });
        report.truncated |= report.diagnostics.len() < before;
        report.diagnostics.shrink_to_fit();
    }
}

/// The verdict on one document.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Report {
    /// There is no error; with `strict`, no warning either.
    pub valid: bool,
    /// The published URN, or the name of a document such as `ShellDescriptor`.
    pub model: Option<String>,
    /// The model was told from the document, not given.
    pub detected: bool,
    /// Models of other families that fit just as well.
    pub candidates: Vec<String>,
    pub diagnostics: Vec<Diagnostic>,
    /// There were more diagnostics than a report holds, or than all reports of a call.
    pub truncated: bool,
    /// Where the document is within an input that may hold many.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub record: Option<RecordPlace>,
}

/// Where one of many documents is. Its paths start at the document, its spans at the input.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RecordPlace {
    /// The line on which it starts, from 1.
    pub line: usize,
    /// Its JSON Pointer within an array, a page or a container; else empty.
    pub path: String,
}

/// One mistake.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Diagnostic {
    /// Stable, such as `shape/required`.
    pub rule: &'static str,
    pub severity: Severity,
    /// A JSON Pointer; for a missing property, where it belongs.
    pub path: String,
    /// What is wrong, with the value found.
    pub message: String,
    /// What to do.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub help: Option<String>,
    /// The clause, such as `CX-0127 §2.1.4`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<Span>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Fix>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
    Info,
}

/// A part of the text, in UTF-16 units. Line and column start at 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Span {
    pub start: usize,
    pub end: usize,
    pub line: usize,
    pub column: usize,
}

/// Edits that mend one mistake.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Fix {
    pub title: String,
    /// It keeps the meaning. One that is not safe assumes something, which its title names.
    pub safe: bool,
    pub edits: Vec<Edit>,
}
