//! What a conversion gives back.

use serde::{Deserialize, Serialize};

use crate::json::Json;
use crate::model::Model;
use crate::report::{RecordPlace, Report};

/// One document, converted.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "TextConversion"))]
pub struct Conversion {
    /// The output is valid under `to`, and nothing is missing.
    pub ok: bool,
    pub from: Option<String>,
    pub to: Option<String>,
    /// The output, with key order and the spelling of numbers kept.
    pub text: String,
    pub changes: Vec<Change>,
    pub missing: Vec<Missing>,
    /// Of the output.
    pub report: Report,
    /// The paths in `values` at which nothing was missing. `convertAll` gives them once, for all.
    #[serde(rename = "unusedValues", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub unused_values: Option<Vec<String>>,
    /// Where the document is within an input that may hold many.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub record: Option<RecordPlace>,
    /// The positions among `values` of those that were put in.
    #[serde(skip)]
    pub(super) used_values: Vec<usize>,
}

/// All documents of one input, converted.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ConvertedAll {
    /// Every conversion is `ok`.
    pub ok: bool,
    /// The input with each `ok` document replaced. The others are kept as they were, unless `partial`.
    pub text: String,
    pub conversions: Vec<Conversion>,
    /// The paths in `values` at which nothing was missing in any document.
    #[serde(rename = "unusedValues", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub unused_values: Option<Vec<String>>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Change {
    pub kind: ChangeKind,
    /// Where the value was in the input; for a new value, where it is in the output.
    pub path: String,
    /// Where it is in the output, if that differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(type = "unknown", optional))]
    pub before: Option<Json>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(type = "unknown", optional))]
    pub after: Option<Json>,
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum ChangeKind {
    /// The property has another name.
    Renamed,
    /// The value stands in another place.
    Moved,
    /// The value is spelled anew, or follows from the input or an option.
    Rewritten,
    /// Nothing in the input or the options says this.
    Assumed,
    /// The target has no place for it.
    Dropped,
}

/// A value that the target needs, and that only the caller can know.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Missing {
    /// In the output.
    pub path: String,
    pub message: String,
    /// The option that supplies it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub option: Option<&'static str>,
}

impl Conversion {
    /// A document that stays as it is. Without a reason, the first error of the report is it.
    pub(super) fn refused(text: &str, report: Report, reason: Option<String>) -> Self {
        let first_error = || {
            report
                .diagnostics
                .iter()
                .find(|diagnostic| diagnostic.rule.starts_with("model/"))
                .or(report.diagnostics.first())
        };
        let option = reason.as_ref().map(|_| "to");
        let message = reason.or_else(|| Some(first_error()?.message.clone())).unwrap_or_default();
        Self {
            text: text.to_owned(),
            missing: vec![Missing { path: String::new(), message, option }],
            report,
            ..Self::default()
        }
    }
}

impl Change {
    pub(super) fn assumed_model(model: Model, reason: String) -> Self {
        let after = Some(model.id().as_str().into());
        Self {
            kind: ChangeKind::Assumed,
            path: String::new(),
            to: None,
            before: None,
            after,
            reason,
        }
    }
}
