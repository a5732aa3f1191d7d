//! Hands a draft to the core, which converts and checks it, and takes each finding back to its cell.

use std::collections::HashMap;

use twinlint::convert::{ChangeKind, Conversion, ConvertOptions, Converter, Missing};
use twinlint::error::Error;
use twinlint::json::{Json, Layout};
use twinlint::model::Named;
use twinlint::model::value::zone::ZoneRules;
use twinlint::report::{Diagnostic, Severity};

use super::draft::{Draft, Place};
use crate::layout::{Field, KINDS};
use crate::log::{At, Log, Note};
use crate::result::SheetPayload;

/// One converter for each kind.
pub struct Finisher(Vec<Converter>);

impl Finisher {
    /// A `model` with a version is the target of its family.
    pub fn new(
        options: &ConvertOptions,
        model: Option<Named>,
        zones: ZoneRules,
    ) -> Result<Self, Error> {
        let converters = KINDS.iter().map(|kind| {
            let is_target = |named: &Named| {
                named.version.is_some()
                    && named.model.subject() == kind.subject()
                    && !named.model.is_outdated()
            };
            let to = model.filter(is_target).map(|named| named.model.id());
            let from = Some(kind.read_as().id());
            Converter::with_zones(ConvertOptions { from, to, ..options.clone() }, zones)
        });
        converters.collect::<Result<_, _>>().map(Self)
    }

    pub fn finish(&self, draft: Draft, log: &mut Log) -> Option<SheetPayload> {
        let input = draft.json.to_text(Layout::COMPACT);
        let Conversion { ok, to, text, changes, missing, report, .. } =
            self.0[draft.kind.position()].convert(input.as_str());
        let (errors, others): (Vec<_>, Vec<_>) =
            report.diagnostics.iter().partition(|it| it.severity == Severity::Error);
        let by_path: HashMap<_, _> = errors.into_iter().map(|error| (&error.path, error)).collect();
        for entry in &missing {
            report_error(&draft, entry, by_path.get(&entry.path).copied(), log);
        }
        // Missing identifiers have been reported in the words of a sheet.
        let is_news =
            |it: &&Diagnostic| it.severity == Severity::Warning && it.rule != "identifier/missing";
        for warning in others.into_iter().filter(is_news) {
            let at = cell_of(&draft, &warning.path);
            if !log.has_error(at) {
                log.add(Severity::Warning, at, words_of(warning));
            }
        }
        if !ok || draft.is_faulty {
            return None;
        }
        for change in changes {
            // Where the core moves a value is its own affair: the user never wrote the old place.
            if !matches!(change.kind, ChangeKind::Renamed | ChangeKind::Moved) {
                log.add_change(cell_of(&draft, &change.path), change);
            }
        }
        let mut text = with_customers(text, &draft.customers);
        text.shrink_to_fit();
        Some(SheetPayload { model: to?, text, source: log.source(draft.first.start()) })
    }
}

fn cell_of(draft: &Draft, path: &str) -> At {
    match draft.locate(path) {
        Place::Cell(at, _) => at,
        Place::Absent(line, _) => line.start(),
    }
}

fn words_of(diagnostic: &Diagnostic) -> Note {
    let note = Note::new(&diagnostic.message);
    match &diagnostic.help {
        Some(help) => note.help(help),
        None => note,
    }
}

fn report_error(draft: &Draft, missing: &Missing, error: Option<&Diagnostic>, log: &mut Log) {
    let option = missing.option.filter(|option| *option != "values");
    let mut note = match error {
        Some(error) if option.is_none() || error.rule == "shape/required" => words_of(error),
        _ => Note::new(&missing.message),
    };
    if let Some(option) = option {
        note = note.option(option);
    }
    let is_absent = error
        .map_or(missing.message.contains("is missing"), |error| error.rule == "shape/required");
    match draft.locate(&missing.path) {
        place @ Place::Absent(_, field) => lacks(place, field, note, log),
        place @ Place::Cell(_, Some(field)) if is_absent => lacks(place, field, note, log),
        Place::Cell(at, Some(_)) if log.has_error(at) => {}
        Place::Cell(at, _) => log.error(at, note),
    }
}

/// Reports an empty cell, or once for all rows a column that is not there.
pub fn lacks(place: Place, field: Field, note: Note, log: &mut Log) {
    let name = field.name();
    match place {
        Place::Cell(at, _) if log.has_error(at) => {}
        Place::Cell(at, _) => log.error(at, note.saying(format!("{name} is empty"))),
        Place::Absent(line, _) => {
            let at = line.table.start_of(line.table.header.row);
            let note = note.saying(format!("there is no column {name}"));
            log.error(at, note.first_in(line.row))
        }
    }
}

fn with_customers(text: String, customers: &[&str]) -> String {
    let Some(mut usage) = customers.first().and_then(|_| Json::parse(&text)) else { return text };
    if let Some(Json::Array(listed)) = usage.at("/customers") {
        listed.retain(|partner| {
            customers.binary_search(&partner.as_str().unwrap_or_default()).is_err()
        });
        listed.extend(customers.iter().copied().map(Json::from));
    }
    usage.to_text(Layout::COMPACT)
}
