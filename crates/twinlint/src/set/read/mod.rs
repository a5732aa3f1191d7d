//! From documents to facts.

mod connector;
mod links;
mod parts;
mod submodels;

use super::Set;
use super::facts::{DocumentFacts, Origin, Part, Payload};
use super::place::{ChainInput, Place, Stated};
use super::symbols::Symbol;
use crate::identity::part_id;
use crate::json::{Input, Locator, Pointers, Position, Range, Source, Value};
use crate::model::families::{
    ASSET, CONTRACT_DEFINITION, DIGITAL_TWIN_EVENT, POLICY, SHELL_DESCRIPTOR, SUBMODEL_DESCRIPTOR,
    UNIQUE_ID_PUSH,
};
use crate::model::value::uuid;
use crate::model::{Model, Stage, Subject};
use crate::records::{self, Record, Unreadable};
use crate::report::Span;

/// What a check made of a document.
#[derive(Clone, Copy)]
pub struct Recognised<'a> {
    pub model: Option<Model>,
    pub candidates: &'a [Model],
    pub is_valid: bool,
}

/// Adds the documents of one input to a set.
pub struct Reader<'s, 't> {
    pub set: &'s mut Set,
    /// Of the input, without what comes before it in its file.
    pub locator: Locator<'t>,
    input: u32,
    about: &'s ChainInput,
}

impl Set {
    /// Hands each document of an input to `visit`, which checks it and has the reader read it.
    pub fn read(
        &mut self,
        text: Input,
        input: u32,
        about: &ChainInput,
        visit: &mut dyn FnMut(&mut Reader, &Source, &Record),
    ) {
        (self.edges, self.offers) = Default::default();
        let (source, fatal) = match Source::new(text) {
            Ok(source) => (source, None),
            Err(fatal) => (Source::default(), Some(fatal)),
        };
        let mut reader = Reader { set: self, locator: Locator::new(&source.text), input, about };
        match fatal {
            Some(fatal) => reader.unreadable(Unreadable { region: 0..0, fatal }),
            None => records::for_each(&source, about.ndjson, &mut |record| match record {
                Ok(record) => visit(&mut reader, &source, &record),
                Err(unreadable) => reader.unreadable(unreadable),
            }),
        }
    }
}

impl Reader<'_, '_> {
    fn unreadable(&mut self, Unreadable { region, fatal }: Unreadable) {
        self.open(region.clone(), "", None, false);
        let place = self.place_at(fatal.span.clone().unwrap_or(region), "");
        self.set.unreadable.push((place, *fatal));
    }

    /// Gives the document's position.
    pub fn read(&mut self, record: &Record, recognised: &Recognised) -> u32 {
        let (root, Recognised { model, is_valid, .. }) = (record.value, *recognised);
        let document =
            self.open(root.span(), &self.about.moved_path(&record.path), model, is_valid);
        let pointers = &mut Pointers::new(root);
        match model {
            None => {}
            Some(model) if [&UNIQUE_ID_PUSH, &DIGITAL_TWIN_EVENT].contains(&model.family) => {
                self.read_push(root, pointers)
            }
            Some(model) if model.family == &SUBMODEL_DESCRIPTOR => {
                self.read_submodel(None, root, pointers)
            }
            Some(model) if model.family == &ASSET => self.read_asset(record, pointers),
            Some(model) if model.family == &POLICY => self.read_policy(record, pointers),
            Some(model) if model.family == &CONTRACT_DEFINITION => {
                self.read_contract(root, pointers)
            }
            Some(model) => {
                let part = self.read_about_part(root, model, recognised.candidates, pointers);
                self.set.documents[document as usize].part = part;
                if let Some((part, owner)) = part.zip(record.owner) {
                    self.set.parts[part as usize].owner = self.set.symbols.add(owner);
                }
            }
        }
        document
    }

    /// Keeps the text of the document that was read last.
    pub fn keep_text(&mut self, record: &Record) {
        if let Some(facts) = self.set.documents.last_mut() {
            facts.text = Some(record.value.raw().into());
        }
    }

    /// A twin or a payload. Gives its part, if it names one.
    fn read_about_part(
        &mut self,
        root: Value,
        model: Model,
        candidates: &[Model],
        pointers: &mut Pointers,
    ) -> Option<u32> {
        let (part, id) = self.own_part(part_id(root), pointers)?;
        if model.family == &SHELL_DESCRIPTOR {
            self.read_twin(part, id, root, pointers);
            return Some(part);
        }
        let stage_of = |model: &Model| model.subject().twin_type();
        let is_stage_open = candidates.iter().any(|other| stage_of(other) != stage_of(&model));
        match model.subject() {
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
        let customers = self.customers(root);
        let facts = &mut self.set.parts[part as usize];
        facts.payloads.push(self.set.payloads.len() as u32);
        facts.served.add(model);
        self.set.payloads.push(Payload {
            part,
            id,
            own_model: model,
            candidates: candidates.into(),
            model,
            is_misnamed: false,
            customers,
        });
        Some(part)
    }

    fn open(&mut self, span: Range, path: &str, model: Option<Model>, is_valid: bool) -> u32 {
        let name = self.symbol(self.about.name.as_deref());
        self.set.documents.push(DocumentFacts {
            input: self.input,
            name,
            place: Place::default(),
            model,
            is_valid,
            part: None,
            text: None,
        });
        let place = self.place_at(span, path);
        self.set.documents[place.document as usize].place = place;
        place.document
    }

    /// In the document that was opened last.
    fn place_at(&mut self, span: Range, path: &str) -> Place {
        let (start, end) = (self.locator.position(span.start), self.locator.position(span.end));
        let Position { offset, line, column } = start;
        let span = Span { start: offset, end: end.offset, line, column };
        let Span { start, end, line, column } = self.about.corner().moved_span(span);
        Place {
            document: self.set.documents.len() as u32 - 1,
            path: self.set.symbols.add(path),
            span: [start, end, line, column].map(|at| at.try_into().unwrap_or(u32::MAX)),
        }
    }

    fn place(&mut self, pointers: &mut Pointers, value: Value) -> Place {
        self.place_at(value.span(), &pointers.of(value.index()))
    }

    fn stated(&mut self, pointers: &mut Pointers, value: Option<Value>) -> Stated {
        let place = match value {
            Some(value) => self.place(pointers, value),
            None => self.set.start(self.set.documents.len() as u32 - 1),
        };
        Stated { text: self.symbol(value.and_then(Value::as_str)), place }
    }

    fn symbol(&mut self, text: Option<&str>) -> Symbol {
        text.map_or(Symbol::NONE, |text| self.set.symbols.add(text))
    }

    fn part(&mut self, id: &str) -> u32 {
        let (key, next) = (self.set.symbols.add(&uuid::key(id)), self.set.parts.len() as u32);
        let part = *self.set.part_by_key.entry(key).or_insert(next);
        if part == next {
            let id = self.set.symbols.add(id);
            self.set.parts.push(Part { id, ..Part::default() });
        }
        part
    }

    /// The part that a document, or an item of it, is about.
    fn own_part(&mut self, id: Option<Value>, pointers: &mut Pointers) -> Option<(u32, Stated)> {
        let part = self.part(id?.as_str().filter(|id| !id.trim().is_empty())?);
        self.set.parts[part as usize].is_in_set = true;
        Some((part, self.stated(pointers, id)))
    }
}
