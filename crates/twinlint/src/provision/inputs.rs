//! From the index of the inputs to the parts that are to be provisioned.

use std::collections::HashMap;
use std::mem::discriminant;
use std::rc::Rc;

use super::gaps::Gap;
use super::journal::Journal;
use super::makers::Makers;
use super::{neighbours, notes};
use crate::convert::Converter;
use crate::json::{Document, Input, Source};
use crate::model::families::SHELL_DESCRIPTOR;
use crate::model::value::{Format, uuid};
use crate::model::{Model, Named, Subject};
use crate::records::Record;
use crate::rules::Findings;
use crate::set::{ChainInput, Set};
use crate::validate::Validator;

const NOT_UTF_8: &str = "the bytes are not UTF-8, and are read as Windows-1252";

const UNREADABLE: Gap = Gap::in_input("document cannot be read", "documents cannot be read");
const WITHOUT_ID: Gap =
    Gap::in_input("payload or twin has no Catena-X ID", "payloads or twins have no Catena-X ID");

/// A payload or a twin, as it came.
#[derive(Default)]
pub struct Given {
    pub text: Box<str>,
    /// Its file and line.
    pub source: Rc<str>,
    /// Its model, where something other than its twin says it.
    pub label: Option<Named>,
    /// What was taken for granted to read it.
    pub assumptions: Vec<&'static str>,
    /// What a payload seems to be about.
    pub subject: Option<Subject>,
}

/// One of the manufacturer's parts.
#[derive(Default)]
pub struct OwnPart {
    /// See [`uuid::key`].
    pub key: String,
    /// As its twin spells it, else its payload.
    pub id: String,
    /// As messages name it.
    pub name: String,
    pub manufacturer: Rc<str>,
    /// Why the manufacturer is no more than likely.
    pub doubt: Option<&'static str>,
    /// Only the earlier output has it.
    pub is_gone: bool,
    pub twins: Vec<Given>,
    pub payloads: Vec<Given>,
    /// The bills of material and usages that it has, but that list nothing.
    pub empty: Vec<Subject>,
}

impl OwnPart {
    /// An empty list does not show its stage, so that does not count.
    pub fn has_empty(&self, subject: Subject) -> bool {
        self.empty.iter().any(|empty| discriminant(empty) == discriminant(&subject))
    }
}

impl Given {
    pub fn with_record<T>(&self, work: impl FnOnce(&Source, Record) -> T) -> Option<T> {
        let document = Document::parse(&self.text).ok()?;
        let record = Record { label: self.label, ..Record::whole(&document) };
        Some(work(&Source::from_text(&*self.text), record))
    }

    /// Tells the converter who made the part, and what else the document says about it.
    pub fn teach(&self, converter: &mut Converter, maker: &str) {
        self.with_record(|_, record| {
            converter.learn_record(&Record { owner: Some(maker), ..record })
        });
    }
}

pub fn label(model: Model) -> Named {
    Named { model, version: Some(model.version()) }
}

/// Whether a part's payloads of this model are provisioned. One without a Catena-X ID of its own,
/// as a battery's code is, cannot be matched with its twin, and is left to its use case.
pub fn is_provisioned(model: Model) -> bool {
    model.family.is_aspect() && model.subject() != Subject::Battery
}

#[derive(Default)]
pub struct Inputs {
    pub set: Set,
    /// By their position among the set's documents.
    texts: HashMap<u32, Given>,
    count: u32,
}

impl Inputs {
    pub fn add(&mut self, input: Input, about: &ChainInput, validator: &Validator) {
        self.set.read(input, self.count, about, &mut |reader, source, record| {
            let findings = Findings::new(&validator.verdict_settings, 0);
            let outcome = validator.check_record(source, record, findings);
            let document = reader.read(record, &outcome.recognised());
            if reader.set.documents[document as usize].part.is_some() {
                let given = Given {
                    text: record.value.raw().into(),
                    label: record.label,
                    assumptions: source
                        .first_guess(record.region.clone())
                        .map(|_| NOT_UTF_8)
                        .into_iter()
                        .collect(),
                    ..Given::default()
                };
                self.texts.insert(document, given);
            }
        });
        self.count += 1;
    }

    /// One document, with a name that needs no line.
    pub fn add_named(&mut self, input: Input, name: &str, validator: &Validator) {
        let document = self.set.documents.len() as u32;
        self.add(
            input,
            &ChainInput { name: Some(name.to_owned()), ..Default::default() },
            validator,
        );
        if let Some(given) = self.texts.get_mut(&document) {
            given.source = crate::words::printable(name).into();
        }
    }

    /// Gives the manufacturer's parts in the order of the input, and a document of each other
    /// part with its maker. The index is let go, to make room for the output.
    pub fn sort(
        mut self,
        makers: &Makers,
        journal: &mut Journal,
    ) -> (Vec<OwnPart>, Vec<(Rc<str>, Given)>) {
        self.report_unusable(journal);
        let (set, mut own, mut others) = (&self.set, Vec::new(), Vec::new());
        for (_, part) in set.parts.iter().zip(0..).filter(|(facts, _)| facts.is_in_set) {
            let mut take = |document| {
                let mut given: Given = self.texts.remove(&document)?;
                if given.source.is_empty() {
                    given.source = set.elsewhere(set.whole(document)).into();
                }
                Some(given)
            };
            let twins: Vec<_> =
                set.twins_of(part).filter_map(|twin| take(twin.id.place.document)).collect();
            let payloads = set.payloads_of(part).filter(|payload| is_provisioned(payload.model));
            let payloads = payloads.filter_map(|payload| {
                let mut given = take(payload.id.place.document)?;
                if let (None, Some((model, assumption))) =
                    (given.label, neighbours::model_of(set, payload))
                {
                    given.label = Some(label(model));
                    given.assumptions.extend(assumption);
                }
                Some(Given { subject: Some(payload.model.subject()), ..given })
            });
            let payloads: Vec<_> = payloads.collect();
            if twins.is_empty() && payloads.is_empty() {
                continue;
            }
            let (manufacturer, doubt) = makers.of(part);
            let name = name_of(set, part);
            if makers.is_own(&manufacturer) {
                // As it will be written, which is how the next run finds it.
                let mended = Format::Uuid.mend(set.id_of(part));
                let key = uuid::key(mended.as_ref().map_or(set.id_of(part), |mend| &mend.text));
                let best = set.twins_of(part).next().or(set.description_of(part));
                let id =
                    best.map_or(set.id_of(part), |best| set.symbols.text(best.id.text)).to_owned();
                own.push(OwnPart {
                    key,
                    id,
                    name,
                    manufacturer,
                    doubt,
                    twins,
                    payloads,
                    ..OwnPart::default()
                });
            } else {
                journal.note(notes::OTHER_MANUFACTURER, || name);
                others.extend(
                    twins.into_iter().chain(payloads).next().map(|given| (manufacturer, given)),
                );
            }
        }
        (own, others)
    }

    fn report_unusable(&self, journal: &mut Journal) {
        let set = &self.set;
        for (place, fatal) in &set.unreadable {
            journal.gaps.add(UNREADABLE, &set.elsewhere(*place), &fatal.message);
        }
        let is_unreadable =
            |at| set.unreadable.binary_search_by_key(&at, |(place, _)| place.document).is_ok();
        for (facts, document) in set.documents.iter().zip(0..).filter(|(_, at)| !is_unreadable(*at))
        {
            let source = || set.elsewhere(set.whole(document));
            match facts
                .model
                .filter(|model| is_provisioned(*model) || model.family == &SHELL_DESCRIPTOR)
            {
                None => journal.note(notes::UNUSED, source),
                Some(model) if facts.part.is_none() => {
                    let message = format!(
                        "this {} names no part; `twinlint validate` says more",
                        model.family.name
                    );
                    journal.gaps.add(WITHOUT_ID, &source(), &message);
                }
                Some(_) => {}
            }
        }
    }
}

/// With its ID, which is what the registry and the folder know it by.
fn name_of(set: &Set, part: u32) -> String {
    match set.description_of(part) {
        Some(_) => format!("{} {}", set.label(part), set.id_of(part)),
        None => set.id_of(part).to_owned(),
    }
}
