//! From earlier versions to current ones, with an account of every value.

mod complete;
mod conversion;
mod document;
mod log;
mod missing;
mod node;
mod options;
mod related;
mod route;
mod source;
mod steps;
mod tidy;
mod work;

pub use conversion::{Change, ChangeKind, Conversion, ConvertedAll, Missing};
pub use options::ConvertOptions;

use options::{Plan, Target};
use related::Related;

use crate::error::{Error, ErrorCode};
use crate::json::{Edit, Fatal, Input, Layout, Locator, Source, apply_edits};
use crate::records::{self, Record};
use crate::report::{MAX_DIAGNOSTICS, RecordPlace};
use crate::rules::{Findings, Settings};
use crate::validate::Outcome;

/// Options, checked and prepared for any number of documents.
pub struct Converter {
    plan: Plan,
    related: Related,
    settings: Settings,
}

impl Converter {
    pub fn new(options: ConvertOptions) -> Result<Self, Error> {
        let plan = Plan::new(options)?;
        if let Target::Named(named) = plan.to {
            if let Some(version) = named.unpublished_version() {
                let message = format!(
                    "{} {version} was never published; the nearest is {}",
                    named.model.family.name, named.model
                );
                return Err(Error::new(ErrorCode::UnknownModel, message));
            }
            let reachable = plan.from.map(|from| route::route(from.model, plan.to)).transpose();
            reachable.map_err(|reason| Error::new(ErrorCode::InvalidOption, reason))?;
        }
        let settings = Settings::default().with_release(plan.release);
        Ok(Self { plan, related: Related::default(), settings })
    }

    /// Takes partners and sites from other documents: the `with` option. Reads all that it can,
    /// and gives the first fault.
    pub fn learn<'a>(&mut self, input: impl Into<Input<'a>>) -> Result<(), Error> {
        let mut first_fault = None;
        records::for_each(&Source::new(input.into())?, None, &mut |record| match record {
            Ok(record) => self.related.learn(&record),
            Err(unreadable) => drop(first_fault.get_or_insert(unreadable.fatal)),
        });
        first_fault.map_or(Ok(()), |fatal| Err(fatal.into()))
    }

    /// Whether a conversion so far has looked for a partner or for sites in other documents.
    /// Until one has, a large set need not be learnt.
    pub fn needs_others(&self) -> bool {
        self.related.was_asked()
    }

    pub fn convert<'a>(&self, input: impl Into<Input<'a>>) -> Conversion {
        let source = match Source::new(input.into()) {
            Ok(source) => source,
            Err(fatal) => return self.unreadable("", *fatal, &mut Locator::new("")),
        };
        let locator = &mut Locator::new(&source.text);
        match source.parse() {
            Ok(document) => self.convert_record(&source, &Record::whole(&document), locator),
            Err(fatal) => self.unreadable(&source.text, *fatal, locator),
        }
    }

    /// Converts each document of an array, NDJSON or a registry's page in its place.
    /// `ndjson` stands in for the option of that name, for this input.
    pub fn convert_all<'a>(
        &self,
        input: impl Into<Input<'a>>,
        ndjson: Option<bool>,
    ) -> ConvertedAll {
        let input = input.into();
        let Ok(source) = Source::new(input) else {
            return ConvertedAll {
                ok: false,
                text: String::new(),
                conversions: vec![self.convert(input)],
            };
        };
        let locator = &mut Locator::new(&source.text);
        let (mut conversions, mut edits) = (Vec::new(), Vec::new());
        records::for_each(&source, ndjson.or(self.plan.ndjson), &mut |record| {
            let (start, path, conversion) = match record {
                Ok(record) => {
                    let conversion = self.convert_in_place(&source, &record, locator, &mut edits);
                    (record.value.span().start, record.path, conversion)
                }
                Err(bad) => (
                    bad.region.start,
                    String::new(),
                    self.unreadable(&source.text[bad.region], *bad.fatal, locator),
                ),
            };
            conversions.push(Conversion {
                record: Some(RecordPlace { line: locator.position(start).line, path }),
                ..conversion
            });
        });
        edits.sort_by_key(|edit| edit.start);
        ConvertedAll {
            ok: conversions.iter().all(|conversion| conversion.ok),
            text: apply_edits(&source.text, &edits),
            conversions,
        }
    }

    fn convert_in_place(
        &self,
        source: &Source,
        record: &Record,
        locator: &mut Locator,
        edits: &mut Vec<Edit>,
    ) -> Conversion {
        let mut conversion = self.convert_record(source, record, locator);
        if record.label.is_some() && conversion.from != conversion.to {
            let message =
                "a container files it under its old URN; take the payload out to convert it"
                    .to_owned();
            conversion.missing.push(Missing { path: String::new(), message, option: None });
            conversion.ok = false;
        }
        if conversion.ok || (self.plan.partial && conversion.to.is_some() && record.label.is_none())
        {
            let span = record.value.span();
            // What surrounds the document, such as a fence or a trailing comma, is mended too.
            let slips = record.slips().iter().flat_map(|slip| &slip.edits);
            let is_around = |edit: &&Edit| {
                edit.end <= span.start || (edit.start >= span.end && edit.end <= record.region.end)
            };
            edits.extend(slips.filter(is_around).cloned());
            if conversion.text != record.value.raw() {
                edits.push(Edit::new(span, Layout::indent_like(record.value, &conversion.text)));
            }
        }
        conversion
    }

    fn unreadable(&self, text: &str, fatal: Fatal, locator: &mut Locator) -> Conversion {
        let findings = Findings::new(&self.settings, MAX_DIAGNOSTICS);
        Conversion::refused(
            text,
            Outcome::unreadable(None, findings, fatal).into_report(None, locator),
            None,
        )
    }
}
