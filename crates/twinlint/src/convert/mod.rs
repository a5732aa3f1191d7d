//! From earlier versions to current ones, with an account of every value.

mod complete;
mod conversion;
mod dates;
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
mod twins;
mod work;

pub use conversion::{Change, ChangeKind, Conversion, ConvertedAll, Missing};
pub use options::ConvertOptions;

use options::{Plan, Target};
use related::Related;
use twins::Twins;

use crate::error::{Error, ErrorCode};
use crate::json::{Edit, Fatal, Input, Layout, Locator, Source, apply_edits};
use crate::model::value::zone::ZoneRules;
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
    /// Knows no time zone by its name: see [`Self::with_zones`].
    pub fn new(options: ConvertOptions) -> Result<Self, Error> {
        Self::with_zones(options, |_, _| None)
    }

    pub fn with_zones(options: ConvertOptions, zones: ZoneRules) -> Result<Self, Error> {
        let plan = Plan::new(options, zones)?;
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

    /// Takes models, partners and sites from other documents: the `with` option. Reads all that it can,
    /// and gives the first fault.
    pub fn learn<'a>(&mut self, input: impl Into<Input<'a>>) -> Result<(), Error> {
        let mut first_fault = None;
        records::for_each(&Source::new(input.into())?, None, &mut |record| match record {
            Ok(record) => self.learn_record(&record),
            Err(unreadable) => drop(first_fault.get_or_insert(unreadable.fatal)),
        });
        first_fault.map_or(Ok(()), |fatal| Err(fatal.into()))
    }

    pub fn learn_record(&mut self, record: &Record) {
        self.related.learn(record);
    }

    /// [`Self::learn`] for twins alone. It is quick, and takes no memory for other documents, so
    /// a whole set can go through it before the first conversion.
    pub fn learn_twins<'a>(&mut self, input: impl Into<Input<'a>>) {
        self.related.has_all_twins = true;
        if let Ok(source) = Source::new(input.into()) {
            self.related.twins.learn_all(&source, None);
        }
    }

    /// Whether a conversion so far has looked for a partner, sites or a twin in other documents.
    /// Until one has, a large set need not be learnt.
    pub fn needs_others(&self) -> bool {
        self.related.was_asked()
    }

    pub fn convert<'a>(&self, input: impl Into<Input<'a>>) -> Conversion {
        let conversion = self.convert_whole(input.into());
        let unused_values = self.unused_values(std::slice::from_ref(&conversion));
        Conversion { unused_values, ..conversion }
    }

    /// The paths in `values` that none of the conversions had a use for, if there are any.
    pub fn unused_values(&self, conversions: &[Conversion]) -> Option<Vec<String>> {
        let mut paths: Vec<_> = self.plan.values.iter().map(|(path, _)| Some(path)).collect();
        for &position in conversions.iter().flat_map(|conversion| &conversion.used_values) {
            paths[position] = None;
        }
        Some(paths.into_iter().flatten().cloned().collect::<Vec<_>>()).filter(|all| !all.is_empty())
    }

    fn convert_whole(&self, input: Input) -> Conversion {
        let source = match Source::new(input) {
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
                conversions: vec![self.convert_whole(input)],
                unused_values: self.unused_values(&[]),
            };
        };
        let locator = &mut Locator::new(&source.text);
        let (mut conversions, mut edits) = (Vec::new(), Vec::new());
        let (by_line, mut twins) = (ndjson.or(self.plan.ndjson), Twins::default());
        if !self.related.has_all_twins {
            twins.learn_all(&source, by_line);
        }
        records::for_each(&source, by_line, &mut |record| {
            let (start, path, conversion) = match record {
                Ok(record) => {
                    let mut conversion = self.convert_beside(&twins, &source, &record, locator);
                    self.put_in_place(&mut conversion, &record, &mut edits);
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
            unused_values: self.unused_values(&conversions),
            conversions,
        }
    }

    fn put_in_place(&self, conversion: &mut Conversion, record: &Record, edits: &mut Vec<Edit>) {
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
