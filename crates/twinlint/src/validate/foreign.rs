//! twinlint's reader and reports around a check that is not one of its tables.

use super::{Outcome, ValidateOptions, Validator, report_text};
use crate::error::{Error, ErrorCode};
use crate::json::{Input, Locator, Source, Type, Value};
use crate::records::{self, Documents, Record};
use crate::report::{MAX_DIAGNOSTICS, RecordPlace, Report, Room};
use crate::rules::{Findings, Rule, Settings, schema};

/// What such a check finds.
pub struct Violation<'a> {
    /// The id of one of our rules.
    pub rule: &'static str,
    pub value: Value<'a>,
    /// A property that the value lacks.
    pub missing: Option<String>,
    pub message: String,
    pub help: Option<String>,
}

type Check<'c> = &'c dyn for<'a> Fn(Value<'a>) -> Vec<Violation<'a>>;

pub struct ForeignValidator {
    name: String,
    settings: Settings,
}

impl ForeignValidator {
    /// Reports give `name` as their model.
    pub fn new(name: String, options: &ValidateOptions) -> Result<Self, Error> {
        if options.model.is_some() {
            return Err(Error::new(
                ErrorCode::InvalidOption,
                "the schema is the model; leave the option model out",
            ));
        }
        Ok(Self { name, settings: Validator::new(options)?.settings })
    }

    pub fn validate(&self, input: Input, check: Check) -> Report {
        let source = match Source::new(input) {
            Ok(source) => source,
            Err(fatal) => {
                return self.report(
                    &Source::default(),
                    Err(*fatal),
                    check,
                    &mut Locator::new(""),
                    MAX_DIAGNOSTICS,
                );
            }
        };
        let document = source.parse();
        let record = document.as_ref().map(Record::whole);
        self.report(
            &source,
            record.as_ref().map_err(|fatal| (***fatal).clone()),
            check,
            &mut Locator::new(&source.text),
            MAX_DIAGNOSTICS,
        )
    }

    /// Only lists and NDJSON hold many documents here: any object may be what the schema describes.
    pub fn validate_all(
        &self,
        input: Input,
        documents: Documents,
        ndjson: Option<bool>,
        check: Check,
    ) -> Vec<Report> {
        let Ok(source) = Source::new(input) else { return vec![self.validate(input, check)] };
        let (locator, mut reports) = (&mut Locator::new(&source.text), Vec::new());
        let mut room = Room::default();
        records::for_each_of(documents, &source, ndjson, &mut |record| {
            let (start, path) = match &record {
                Ok(record) => (record.value.span().start, record.path.clone()),
                Err(unreadable) => (unreadable.region.start, String::new()),
            };
            let mut report = self.report(
                &source,
                record.as_ref().map_err(|bad| (*bad.fatal).clone()),
                check,
                locator,
                room.limit(),
            );
            room.fit(&mut report);
            reports.push(Report {
                record: Some(RecordPlace { line: locator.position(start).line, path }),
                ..report
            });
        });
        reports
    }

    fn report(
        &self,
        source: &Source,
        record: Result<&Record, crate::json::Fatal>,
        check: Check,
        locator: &mut Locator,
        limit: usize,
    ) -> Report {
        let mut findings = Findings::new(&self.settings, limit);
        let report = match record {
            Err(fatal) => Outcome::unreadable(None, findings, fatal).into_report(None, locator),
            Ok(record) => {
                report_text(source, record, &mut findings);
                check(record.value).into_iter().for_each(|violation| add(&mut findings, violation));
                Outcome::new(None, findings).into_report(Some(record.value), locator)
            }
        };
        Report { model: Some(self.name.clone()), ..report }
    }
}

fn add(findings: &mut Findings, Violation { rule, value, missing, message, help }: Violation) {
    let rule = Rule::all().find(|known| known.id == rule).unwrap_or(&schema::keyword::RULE);
    let finding = findings.report(rule, value, message);
    if matches!(value.kind(), Type::Object | Type::Array) {
        finding.span(value.span().start..value.span().start + 1);
    }
    if let Some(name) = missing {
        finding.child(name);
    }
    if let Some(help) = help {
        finding.help(help);
    }
}
