//! From an input to a report.

mod foreign;
mod outcome;
mod page;
mod walk;

use std::collections::HashMap;

use serde::Deserialize;

pub use foreign::{ForeignValidator, Violation};
pub(crate) use outcome::Outcome;

use crate::error::Error;
use crate::json::{Input, Locator, Source, Value};
use crate::model::families::DATA_CHAIN;
use crate::model::{Model, Named, Release, connector, detect_in, resolve_in};
use crate::records::{self, Record, Unreadable};
use crate::report::{MAX_DIAGNOSTICS, RecordPlace, Report, Room};
use crate::rules::{self, Context, Findings, Level, Settings, Slot};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct ValidateOptions {
    /// A URN, `SerialPart@3.0.0` or `SerialPart`. Without it, the model is detected.
    pub model: Option<String>,
    /// Warnings make a document invalid too.
    pub strict: Option<bool>,
    /// The level of single rules, by id.
    pub rules: Option<HashMap<String, Level>>,
    /// For inputs with many documents: whether there is one on each line. Without it, the text shows.
    pub ndjson: Option<bool>,
    /// The release of the standards, which says what is mandatory and what is outdated. By default 24.05.
    pub release: Option<Release>,
}

/// Options, checked and prepared for any number of documents.
pub struct Validator {
    named: Option<Named>,
    pub(crate) settings: Settings,
    pub(crate) verdict_settings: Settings,
    pub(crate) ndjson: Option<bool>,
}

/// A report, or all there is to say about a document without findings.
pub enum Verdict {
    Clean { model: Model, detected: bool },
    Report(Report),
}

impl Validator {
    pub fn new(options: &ValidateOptions) -> Result<Self, Error> {
        let release = options.release.unwrap_or_default();
        let named = options.model.as_deref().map(|name| resolve_in(name, release)).transpose()?;
        let levels = options.rules.iter().flatten().map(|(id, level)| (id.as_str(), *level));
        let settings = Settings::new(options.strict == Some(true), levels)?.with_release(release);
        Ok(Self {
            named,
            verdict_settings: settings.for_verdict(),
            settings,
            ndjson: options.ndjson,
        })
    }

    pub fn validate<'a>(&self, input: impl Into<Input<'a>>) -> Report {
        match self.verdict(input.into()) {
            Verdict::Report(report) => report,
            Verdict::Clean { model, detected } => {
                Report { valid: true, model: Some(model.id()), detected, ..Report::default() }
            }
        }
    }

    /// [`Self::validate`], without building a report that says nothing.
    pub fn verdict(&self, input: Input) -> Verdict {
        let findings = Findings::new(&self.settings, MAX_DIAGNOSTICS);
        self.check_input(input, findings, |outcome, record, text| match outcome.model {
            Some(model) if outcome.findings.is_empty() && outcome.candidates.is_empty() => {
                Verdict::Clean { model, detected: outcome.detected }
            }
            _ => Verdict::Report(
                outcome.into_report(record.map(|record| record.value), &mut Locator::new(text)),
            ),
        })
    }

    pub fn is_valid<'a>(&self, input: impl Into<Input<'a>>) -> bool {
        let findings = Findings::new(&self.verdict_settings, 0);
        self.check_input(input.into(), findings, |outcome, _, _| outcome.findings.is_valid())
    }

    /// A report for each document of an array, NDJSON or an envelope.
    pub fn validate_all<'a>(&self, input: impl Into<Input<'a>>) -> Vec<Report> {
        let input = input.into();
        let Ok(source) = Source::new(input) else { return vec![self.validate(input)] };
        let mut locator = Locator::new(&source.text);
        let (mut reports, mut room) = (Vec::new(), Room::default());
        records::for_each(&source, self.ndjson, &mut |record| {
            let findings = Findings::new(&self.settings, room.limit());
            let mut report = self.report_record(&source, record, findings, &mut locator);
            room.fit(&mut report);
            reports.push(report);
        });
        reports
    }

    fn report_record(
        &self,
        source: &Source,
        record: Result<Record, Unreadable>,
        findings: Findings,
        locator: &mut Locator,
    ) -> Report {
        let (start, path, report) = match record {
            Ok(record) => {
                let report = self
                    .check_record(source, &record, findings)
                    .into_report(Some(record.value), locator);
                (record.value.span().start, record.path, report)
            }
            Err(Unreadable { region, fatal }) => (
                region.start,
                String::new(),
                Outcome::unreadable(self.model(), findings, *fatal).into_report(None, locator),
            ),
        };
        Report { record: Some(RecordPlace { line: locator.position(start).line, path }), ..report }
    }

    fn model(&self) -> Option<Model> {
        self.named.map(|named| named.model)
    }

    fn check_input<'s, T>(
        &self,
        input: Input,
        findings: Findings<'s>,
        conclude: impl Fn(Outcome<'s>, Option<&Record>, &str) -> T,
    ) -> T {
        let source = match Source::new(input) {
            Ok(source) => source,
            Err(fatal) => {
                return conclude(Outcome::unreadable(self.model(), findings, *fatal), None, "");
            }
        };
        match source.parse() {
            Ok(document) => {
                let record = Record::whole(&document);
                conclude(self.check_record(&source, &record, findings), Some(&record), &source.text)
            }
            Err(fatal) => {
                conclude(Outcome::unreadable(self.model(), findings, *fatal), None, &source.text)
            }
        }
    }

    pub(crate) fn check_record<'s>(
        &self,
        source: &Source,
        record: &Record,
        findings: Findings<'s>,
    ) -> Outcome<'s> {
        check_record(source, record, record.named(self.named), findings)
    }
}

/// Checks the text of a record, and the record against the named model or the one it shows.
pub(crate) fn check_record<'s>(
    source: &Source,
    record: &Record,
    named: Option<Named>,
    findings: Findings<'s>,
) -> Outcome<'s> {
    let root = connector::unwrap_expanded(record.value);
    let mut outcome = Outcome::new(named.map(|named| named.model_for(root)), findings);
    report_text(source, record, &mut outcome.findings);
    if outcome.model.is_some_and(page::is_listed) && page::check(root, &mut outcome) {
        return outcome;
    }
    let Some(model) = outcome.model.or_else(|| recognise(root, &mut outcome)) else {
        return outcome;
    };
    let cx = &mut Context { model, root, outer: &record.outer, findings: &mut outcome.findings };
    if cfg!(feature = "lite") && !model.family.is_aspect() && model.family != &DATA_CHAIN {
        rules::model::needs_full_entry::report(cx);
        return outcome;
    }
    if !outcome.candidates.is_empty() {
        rules::model::ambiguous::report(cx, &outcome.candidates);
    }
    if let Some(version) = named.and_then(Named::unpublished_version) {
        rules::model::unpublished::report(cx, version);
    }
    if let Some(label) = record.filed_under {
        rules::model::unpublished::check_label(cx, label);
    }
    if model.is_outdated_in(cx.findings.settings.release) {
        rules::model::outdated::report(cx);
    }
    walk::check(cx, &Slot::Root, model.shape(), root);
    outcome
}

/// The model to check against. Without one, the reason is among the findings.
fn recognise(document: Value, outcome: &mut Outcome) -> Option<Model> {
    let (detection, is_wrapped) = match detect_in(document, outcome.findings.settings.release) {
        Some(detection) => (detection, false),
        None if page::check(document, outcome) => return None,
        None => {
            let Some((member, detection)) = rules::model::wrapped::find(document) else {
                rules::model::unknown::report(&mut outcome.findings, document);
                return None;
            };
            rules::model::wrapped::report(&mut outcome.findings, member, detection.model);
            (detection, true)
        }
    };
    (outcome.model, outcome.detected, outcome.candidates) =
        (Some(detection.model), true, detection.candidates);
    outcome.model.filter(|_| !is_wrapped)
}

/// What the reader had to guess, or got past.
fn report_text(source: &Source, record: &Record, findings: &mut Findings) {
    if let Some(guess) = source.first_guess(record.region.clone()) {
        rules::json::encoding::report(findings, &source.text, guess);
    }
    for slip in record.slips() {
        rules::json::report_slip(findings, record.value.document(), slip);
    }
}
