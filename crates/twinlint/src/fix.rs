//! Applies the fixes that findings carry, pass after pass, until none is left.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::json::{Edit, Input, Locator, Pointers, Source, apply_edits};
use crate::model::Release;
use crate::records::{self, Record};
use crate::report::{Diagnostic, MAX_CALL_DIAGNOSTICS, Report};
use crate::rules::{self, Finding, Findings, Level};
use crate::validate::{ValidateOptions, Validator};

/// A fix may uncover the next: syntax, a name, a type, a value, a repeat. This is far more.
const MOST_PASSES: usize = 24;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct FixOptions {
    /// As for `validate`.
    pub model: Option<String>,
    /// Also apply the fixes that assume something, such as a time zone.
    #[serde(rename = "unsafe")]
    pub allow_unsafe: Option<bool>,
    /// As for `validate`.
    pub strict: Option<bool>,
    /// As for `validate`. A rule that is off fixes nothing.
    pub rules: Option<HashMap<String, Level>>,
    /// As for `validate`.
    pub ndjson: Option<bool>,
    /// As for `validate`.
    pub release: Option<Release>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Fixed {
    /// The input with the fixes; all else is as it was.
    pub text: String,
    /// What was fixed. Positions refer to the input.
    pub applied: Vec<Diagnostic>,
    /// Of `text`.
    pub report: Report,
    /// More was fixed than `applied` lists.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub truncated: Option<bool>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FixedAll {
    /// The input with the fixes; all else is as it was.
    pub text: String,
    /// What was fixed. Positions refer to the input.
    pub applied: Vec<Diagnostic>,
    /// Of the documents in `text`.
    pub reports: Vec<Report>,
    /// More was fixed than `applied` lists.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub truncated: Option<bool>,
}

pub struct Fixer {
    validator: Validator,
    allow_unsafe: bool,
}

impl Fixer {
    pub fn new(options: FixOptions) -> Result<Self, Error> {
        let FixOptions { model, allow_unsafe, strict, rules, ndjson, release } = options;
        let validator = Validator::new(&ValidateOptions { model, strict, rules, ndjson, release })?;
        Ok(Self { validator, allow_unsafe: allow_unsafe == Some(true) })
    }

    pub fn fix<'a>(&self, input: impl Into<Input<'a>>) -> Fixed {
        let input = input.into();
        let (text, applied, truncated) = self.run(input, false);
        let report =
            self.validator.validate(if applied.is_empty() { input } else { Input::Text(&text) });
        Fixed { text, applied, report, truncated }
    }

    /// For an input with many documents. One that cannot be read is left as it is.
    pub fn fix_all<'a>(&self, input: impl Into<Input<'a>>) -> FixedAll {
        let input = input.into();
        let (text, applied, truncated) = self.run(input, true);
        let reports = self.validator.validate_all(if applied.is_empty() {
            input
        } else {
            Input::Text(&text)
        });
        FixedAll { text, applied, reports, truncated }
    }

    fn run(&self, input: Input, many: bool) -> (String, Vec<Diagnostic>, Option<bool>) {
        let Ok(original) = Source::new(input) else { return Default::default() };
        let mut log = Log {
            locator: Locator::new(&original.text),
            passes: Vec::new(),
            applied: Vec::new(),
            is_truncated: false,
        };
        let mut text: Option<String> = None;
        for _ in 0..MOST_PASSES {
            let edited = text.as_deref().map(Source::from_text);
            let source = edited.as_ref().unwrap_or(&original);
            let mut edits = Vec::new();
            let mut visit = |record: &Record| self.fix_record(source, record, &mut edits, &mut log);
            if many {
                records::for_each(source, self.validator.ndjson, &mut |record| {
                    record.iter().for_each(&mut visit)
                });
            } else if let Ok(document) = source.parse() {
                visit(&Record::whole(&document));
            }
            if edits.is_empty() {
                break;
            }
            edits.sort_by_cached_key(|edit| (edit.start, edit.end));
            let next = apply_edits(&source.text, &edits);
            log.passes.push(Shifts::of(&edits));
            text = Some(next);
        }
        let mut applied = log.applied;
        let start = |diagnostic: &Diagnostic| diagnostic.span.map_or(0, |span| span.start + 1);
        applied.sort_by_cached_key(start);
        (
            text.unwrap_or_else(|| original.text.to_string()),
            applied,
            log.is_truncated.then_some(true),
        )
    }

    fn fix_record(&self, source: &Source, record: &Record, edits: &mut Vec<Edit>, log: &mut Log) {
        let outcome = self.validator.check_record(
            source,
            record,
            Findings::new(&self.validator.settings, MAX_CALL_DIAGNOSTICS),
        );
        let mut findings = outcome.findings.into_sorted();
        findings.retain(|finding| self.is_wanted(finding));
        // The syntax comes first, in the whole document: other edits count on plain JSON around them.
        let mends_syntax = !record.value.document().is_json();
        let mut pointers = Pointers::new(record.value);
        let mut reached = 0;
        for finding in findings
            .into_iter()
            .filter(|finding| !mends_syntax || finding.rule.id.starts_with("json/"))
        {
            let own = finding.fix.iter().flat_map(|fix| &fix.edits);
            if !mends_syntax
                && let (Some(first), Some(last)) = (own.clone().next(), own.clone().next_back())
            {
                if first.start < reached {
                    continue;
                }
                reached = last.end;
            }
            edits.extend(own.cloned());
            let Log { locator, passes, applied, is_truncated } = log;
            if applied.len() == MAX_CALL_DIAGNOSTICS {
                *is_truncated = true;
                continue;
            }
            let mut locate =
                |at| locator.position(passes.iter().rev().fold(at, |at, pass| pass.undo(at)));
            applied.push(finding.into_diagnostic(outcome.model, Some(&mut pointers), &mut locate));
        }
    }

    /// Reading the bytes was the fix for their encoding.
    fn is_wanted(&self, finding: &Finding) -> bool {
        finding.fix.as_ref().is_some_and(|fix| fix.safe || self.allow_unsafe)
            || std::ptr::eq(finding.rule, &rules::json::encoding::RULE)
    }
}

struct Log<'t> {
    /// In the input.
    locator: Locator<'t>,
    passes: Vec<Shifts>,
    applied: Vec<Diagnostic>,
    is_truncated: bool,
}

/// For each edit of a pass: where it starts and ends afterwards, and where it did before.
struct Shifts(Vec<[usize; 4]>);

impl Shifts {
    fn of(edits: &[Edit]) -> Self {
        let (mut old_end, mut new_end) = (0, 0);
        let shift = |edit: &Edit| {
            let new_start = new_end + edit.start.saturating_sub(old_end);
            (old_end, new_end) = (edit.end.max(old_end), new_start + edit.text.len());
            [new_start, new_end, edit.start, old_end]
        };
        Self(edits.iter().map(shift).collect())
    }

    /// The offset before the pass.
    fn undo(&self, at: usize) -> usize {
        match self.0[..self.0.partition_point(|shift| shift[0] <= at)].last() {
            Some(&[_, new_end, _, old_end]) if at >= new_end => old_end + at - new_end,
            Some(&[_, _, old_start, _]) => old_start,
            None => at,
        }
    }
}
