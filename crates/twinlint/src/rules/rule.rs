//! What a rule is made of.

use serde::{Deserialize, Serialize};

use super::sample::Sample;
use super::{Context, SetContext};
use crate::json::{Json, Layout, Value};
use crate::model::{Role, resolve};
use crate::report::Severity;

pub struct Rule {
    /// `group/name`. Programs rely on it, so it never changes.
    pub id: &'static str,
    /// Unless the `rules` option says otherwise.
    pub level: Level,
    /// What it finds, in one sentence.
    pub summary: &'static str,
    /// Why that matters.
    pub why: &'static str,
    /// The clause. Empty where it is the model's own.
    pub reference: &'static str,
    pub example: Example,
    pub trigger: Trigger,
}

/// A rule's severity, or `off`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "RuleLevel"))]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
    Info,
    Off,
}

pub type Check = fn(&mut Context, Value);

/// When a rule runs.
pub enum Trigger {
    /// On each value with one of these roles, once its own type and format are right.
    On(&'static [Role], Check),
    /// When the reader or the walk over the shapes calls it.
    Called,
    /// Once, on the index of a whole set.
    Across(fn(&mut SetContext)),
}

/// A document that breaks this rule and no other.
pub enum Example {
    /// A model's example with the value at a path set to some JSON, or removed.
    Put { model: &'static str, path: &'static str, json: Option<&'static str> },
    /// A model's example with a piece of its text replaced.
    Replace { model: &'static str, old: &'static str, new: &'static str },
    /// A text that is checked without a model.
    Text(&'static str),
    /// Documents that break it together.
    Set(&'static [Sample]),
    /// The same, if they claim to be everything.
    CompleteSet(&'static [Sample]),
    /// It cannot be shown as text; the explanation says what it takes.
    None,
}

/// A rule as `rules()` lists it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RuleInfo {
    pub id: &'static str,
    /// Unless the `rules` option says otherwise.
    pub severity: Level,
    pub summary: &'static str,
    pub explanation: &'static str,
    pub reference: Option<&'static str>,
    pub example: Option<RuleExample>,
    /// In place of `example`, for a rule across documents.
    #[serde(rename = "setExample", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub set_example: Option<SetExample>,
}

/// Documents that together break one rule: a `chain/` rule in `checkChain`, a `set/` rule in `audit`.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct SetExample {
    /// NDJSON.
    pub text: String,
    /// It takes the option `complete`.
    pub complete: bool,
}

/// A text that breaks one rule, and the `model` to check it with.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct RuleExample {
    pub model: Option<&'static str>,
    pub text: String,
}

impl Rule {
    pub fn info(&self) -> RuleInfo {
        RuleInfo {
            id: self.id,
            severity: self.level,
            summary: self.summary,
            explanation: self.why,
            reference: Some(self.reference).filter(|reference| !reference.is_empty()),
            example: self.example.written(),
            set_example: self.example.written_set(),
        }
    }
}

impl Level {
    pub fn severity(self) -> Option<Severity> {
        match self {
            Self::Error => Some(Severity::Error),
            Self::Warning => Some(Severity::Warning),
            Self::Info => Some(Severity::Info),
            Self::Off => None,
        }
    }
}

impl Example {
    pub const fn set(model: &'static str, path: &'static str, json: &'static str) -> Self {
        Self::Put { model, path, json: Some(json) }
    }

    pub const fn remove(model: &'static str, path: &'static str) -> Self {
        Self::Put { model, path, json: None }
    }

    pub const fn replace(model: &'static str, old: &'static str, new: &'static str) -> Self {
        Self::Replace { model, old, new }
    }

    fn written(&self) -> Option<RuleExample> {
        let example_of = |model| resolve(model).ok().map(|named| named.model.example());
        let (model, text) = match *self {
            Self::Put { model, path, json } => {
                let mut example = example_of(model)?;
                example.put(path, json.and_then(Json::parse));
                (Some(model), example.to_text(Layout::PRETTY))
            }
            Self::Replace { model, old, new } => {
                (Some(model), example_of(model)?.to_text(Layout::PRETTY).replacen(old, new, 1))
            }
            Self::Text(text) => (None, text.to_owned()),
            Self::Set(_) | Self::CompleteSet(_) | Self::None => return None,
        };
        Some(RuleExample { model, text })
    }

    fn written_set(&self) -> Option<SetExample> {
        let (Self::Set(samples) | Self::CompleteSet(samples)) = self else { return None };
        let lines = samples.iter().map(|sample| Some(sample.written()? + "\n"));
        let complete = matches!(self, Self::CompleteSet(_));
        Some(SetExample { text: lines.collect::<Option<_>>()?, complete })
    }
}
