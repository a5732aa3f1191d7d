//! From documents to facts.

mod links;
mod parts;

use serde::Deserialize;

use super::Chain;
use super::facts::*;
use super::symbols::Symbol;
use crate::identity::part_id;
use crate::json::{Fatal, Input, Locator, Pointers, Range, Source, Value};
use crate::model::families::{SHELL_DESCRIPTOR, UNIQUE_ID_PUSH};
use crate::model::value::uuid;
use crate::model::{Model, Stage, Subject};
use crate::records::{self, Record};
use crate::rules::{self, Findings};

/// What to call an input, and where it stands if it is a piece of a file.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct ChainInput {
    pub name: Option<String>,
    /// Whether there is one document on each line. Without it, the text shows.
    pub ndjson: Option<bool>,
    /// The lines and the UTF-16 units before this piece.
    pub line: Option<u32>,
    pub offset: Option<u32>,
}

impl Chain {
    pub fn add<'a>(&mut self, input: impl Into<Input<'a>>, about: &ChainInput) {
        (self.edges, self.index) = Default::default();
        self.inputs += 1;
        let (source, fatal) = match Source::new(input.into()) {
            Ok(source) => (source, None),
            Err(fatal) => (Source::default(), Some(fatal)),
        };
        let mut reader = Reader { chain: self, about, locator: Locator::new(&source.text) };
        match fatal {
            Some(fatal) => reader.unreadable(0..0, *fatal),
            None => records::for_each(&source, about.ndjson, &mut |record| match record {
                Ok(record) => reader.read(&source, &record),
                Err(unreadable) => reader.unreadable(unreadable.region, *unreadable.fatal),
            }),
        }
    }
}

struct Reader<'c, 't> {
    chain: &'c mut Chain,
    about: &'c ChainInput,
    locator: Locator<'t>,
}

impl Reader<'_, '_> {
    /// In the document that was opened last.
    fn place_at(&mut self, span: Range, path: &str) -> Place {
        let (start, end) = (self.locator.position(span.start), self.locator.position(span.end));
        let (line, offset) = (self.about.line.unwrap_or(0), self.about.offset.unwrap_or(0));
        let span =
            [(start.offset, offset), (end.offset, offset), (start.line, line), (start.column, 0)];
        let document = self.chain.documents.len() as u32 - 1;
        Place {
            document,
            path: self.chain.symbols.add(path),
            span: span.map(|(own, before)| before.saturating_add(own as u32)),
        }
    }

    fn place(&mut self, pointers: &mut Pointers, value: Value) -> Place {
        self.place_at(value.span(), &pointers.of(value.index()))
    }

    fn symbol(&mut self, text: Option<&str>) -> Symbol {
        self.chain.symbols.add(text.unwrap_or_default())
    }

    fn open(&mut self, span: Range, path: &str, model: Option<Model>, is_valid: bool) -> Place {
        let (input, name) = (self.chain.inputs as u32 - 1, self.symbol(self.about.name.as_deref()));
        self.chain.documents.push(DocumentFacts {
            input,
            name,
            place: Place::default(),
            model,
            is_valid,
            part: None,
        });
        let place = self.place_at(span, path);
        self.chain.documents[place.document as usize].place = place;
        Place { path: Symbol::NONE, ..place }
    }

    fn unreadable(&mut self, region: Range, fatal: Fatal) {
        self.open(region.clone(), "", None, false);
        let place = self.place_at(fatal.span.unwrap_or(region), "");
        self.chain.note_unusable(
            rules::json::rule_of(fatal.cause),
            place,
            fatal.message,
            fatal.help,
        );
    }

    fn part(&mut self, id: &str) -> u32 {
        let (key, next) = (self.symbol(Some(&uuid::key(id))), self.chain.parts.len() as u32);
        let part = *self.chain.part_by_key.entry(key.0).or_insert(next);
        if part == next {
            let id = self.symbol(Some(id));
            self.chain.parts.push(Part { id, ..Part::default() });
        }
        part
    }

    /// The part that a document, or an item of it, is about.
    fn own_part<'a>(&mut self, id: Option<Value<'a>>) -> Option<(u32, Value<'a>)> {
        let part = self.part(id?.as_str().filter(|id| !id.trim().is_empty())?);
        self.chain.parts[part as usize].is_in_set = true;
        Some((part, id?))
    }

    fn read(&mut self, source: &Source, record: &Record) {
        let validator = &self.chain.validator;
        let outcome =
            validator.check_record(source, record, Findings::new(&validator.verdict_settings, 0));
        let (model, is_valid, root) = (outcome.model, outcome.findings.is_valid(), record.value);
        let is_stage_open = outcome.candidates.iter().any(|other| {
            other.subject().twin_type() != model.and_then(|model| model.subject().twin_type())
        });
        let whole = self.open(root.span(), &record.path, model, is_valid);
        let pointers = &mut Pointers::new(root);
        let Some(model) = model else {
            return self.chain.note_unusable(
                &rules::chain::SKIPPED,
                whole,
                "this is no Industry Core document".to_owned(),
                "leave it out of the set",
            );
        };
        if model.family == &UNIQUE_ID_PUSH {
            return self.read_push(root, pointers);
        }
        let Some((part, id)) = self.own_part(part_id(root)) else {
            if model
                .shape()
                .fields()
                .iter()
                .any(|field| matches!(field.name, "catenaXId" | "globalAssetId"))
            {
                let message = format!("this {} has no Catena-X ID", model.family.name);
                self.chain.note_unusable(
                    &rules::chain::SKIPPED,
                    whole,
                    message,
                    "`twinlint validate` says more",
                );
            }
            return;
        };
        self.chain.documents[whole.document as usize].part = Some(part);
        if record.owner.is_some() {
            self.chain.parts[part as usize].owner = self.symbol(record.owner);
        }
        match model.subject() {
            _ if model.family == &SHELL_DESCRIPTOR => self.read_twin(part, id, root, pointers),
            Subject::Bom(stage) | Subject::Usage(stage) => {
                self.read_links(part, root, stage, is_stage_open, pointers)
            }
            Subject::Document(_) => self.read_links(part, root, Stage::Built, true, pointers),
            Subject::Sites | Subject::Battery => {}
            kind => {
                let description =
                    self.describe(part, id, Origin::Payload, root, Some(kind), pointers);
                self.keep(description);
            }
        }
    }
}
