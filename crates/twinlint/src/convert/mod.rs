//! From earlier versions to current ones, with an account of every value.

mod complete;
mod conversion;
mod dates;
mod document;
mod in_place;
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

use in_place::InPlace;
use options::{Plan, Target};
use related::Related;
use twins::Twins;

use crate::error::{Error, ErrorCode};
use crate::json::{Fatal, Input, Locator, Source, apply_edits};
use crate::model::value::zone::ZoneRules;
use crate::records::{self, Record};
use crate::report::{MAX_DIAGNOSTICS, RecordPlace, Room};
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

    /// Converts each document of an array, NDJSON or an envelope in its place.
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
        let (by_line, mut twins) = (ndjson.or(self.plan.ndjson), Twins::default());
        if !self.related.has_all_twins {
            twins.learn_all(&source, by_line);
        }
        let (mut in_place, mut room) = (InPlace::new(self.plan.partial), Room::default());
        records::for_each(&source, by_line, &mut |record| {
            let (start, mut conversion, record) = match record {
                Ok(record) => {
                    let conversion = self.convert_beside(&twins, &source, &record, locator, &room);
                    (record.value.span().start, conversion, Some(record))
                }
                Err(bad) => {
                    let (start, text) = (bad.region.start, &source.text[bad.region]);
                    (start, self.unreadable(text, *bad.fatal, locator), None)
                }
            };
            room.take_errors(
                conversion.missing.len().saturating_sub(conversion.report.diagnostics.len()),
            );
            room.fit(&mut conversion.report);
            let path = record.as_ref().map(|record| record.path.clone()).unwrap_or_default();
            let place = RecordPlace { line: locator.position(start).line, path };
            in_place.add(Conversion { record: Some(place), ..conversion }, record.as_ref());
        });
        let (conversions, edits) = in_place.finish();
        ConvertedAll {
            ok: conversions.iter().all(|conversion| conversion.ok),
            text: apply_edits(&source.text, &edits),
            unused_values: self.unused_values(&conversions),
            conversions,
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
