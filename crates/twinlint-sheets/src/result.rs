//! What an import gives back.

use serde::Serialize;
use twinlint::convert::Change;
use twinlint::report::Severity;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ImportResult"))]
pub struct Import {
    /// There is no error; with `strict`, no warning either.
    pub ok: bool,
    /// Those without an error: first the parts, then the links.
    #[serde(skip)]
    pub payloads: Vec<SheetPayload>,
    /// In the order of their cells.
    pub problems: Vec<SheetProblem>,
    pub changes: Vec<SheetChange>,
    pub sheets: Vec<SheetSummary>,
    /// What `columns` can map a header to.
    pub fields: Vec<String>,
    /// There were more problems or changes than a result holds.
    pub truncated: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "TextPayload"))]
pub struct SheetPayload {
    /// The published URN.
    pub model: String,
    /// JSON, on one line.
    pub text: String,
    /// Its first row, such as `parts.xlsx, Parts!A17`.
    pub source: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct SheetProblem {
    pub severity: Severity,
    pub file: String,
    /// `Parts!C17`, or `C17` in a text file. Empty if it concerns the whole file.
    pub cell: String,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub help: Option<String>,
    /// The option that would settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub option: Option<&'static str>,
    /// The cell in numbers: its position in `sheets`, and its row and column from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<u32>,
}

/// All changes of one column for one reason, shown by the first of them.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SheetChange {
    #[serde(flatten)]
    pub change: Change,
    pub file: String,
    pub cell: String,
    pub count: usize,
}

/// How a sheet was understood.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct SheetSummary {
    pub file: String,
    /// Empty for a text file.
    pub name: String,
    /// The family that it was read as, such as `SerialPart`. Nothing if it was not read.
    pub model: Option<&'static str>,
    /// From 1.
    pub header_row: u32,
    /// The rows below the header that are not empty.
    pub row_count: usize,
    pub columns: Vec<SheetColumn>,
    /// With `preview`: that many rows, those with a problem before others.
    pub rows: Vec<SheetRow>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SheetColumn {
    /// From 1.
    pub column: u32,
    /// Such as `C`.
    pub letter: String,
    pub header: String,
    /// One of `fields`. Nothing if it is unknown or left out.
    pub field: Option<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SheetRow {
    /// From 1.
    pub row: u32,
    /// One for each of `columns`.
    pub cells: Vec<String>,
}
