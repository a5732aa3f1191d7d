//! A part's payloads, one for each aspect, in the release's mandatory versions.

use std::collections::HashSet;
use std::rc::Rc;

use super::gaps::Gap;
use super::inputs::{Given, OwnPart, label};
use super::journal::change;
use super::run::Run;
use crate::convert::{ChangeKind, Conversion};
use crate::json::{Document, Json, Layout, Locator, Pointers, Source, Type, Value, canonical_form};
use crate::model::families::{PART_AS_PLANNED, PART_TYPE_INFORMATION};
use crate::model::value::{Format, uuid};
use crate::model::{Model, Subject, Version, payload, resolve};
use crate::records::Record;

const TOO_NEW: Gap = Gap::of(
    "release",
    "payload is of a later version than the release demands",
    "payloads are of a later version than the release demands",
);
const RIVALS: Gap = Gap::in_input(
    "part has two different payloads of one aspect",
    "parts have two different payloads of one aspect",
);

pub struct Payload {
    pub model: Model,
    pub json: Json,
    pub source: Rc<str>,
    /// It came in an earlier version.
    was_outdated: bool,
}

impl Payload {
    pub fn text(&self) -> String {
        self.json.to_text(Layout::COMPACT)
    }

    fn meaning(&self) -> Option<impl Eq> {
        Document::parse(&self.text()).ok().map(|document| canonical_form(document.root()))
    }
}

impl Run<'_> {
    /// Converts a document. Its changes are the caller's to log.
    pub fn convert(&mut self, given: &Given) -> Option<Conversion> {
        for reason in &given.assumptions {
            self.journal
                .change(&given.source, change(ChangeKind::Assumed, "", [None, None], reason));
        }
        let conversion = given.with_record(|source, record| {
            self.converter.convert_record(source, &record, &mut Locator::new(&source.text))
        })?;
        let unused = self.converter.unused_values(std::slice::from_ref(&conversion));
        self.unused_values.retain(|path| unused.iter().flatten().any(|other| other == path));
        Some(conversion)
    }

    /// Nothing if one of them cannot be converted; the journal then has all reasons.
    pub fn payloads(&mut self, part: &mut OwnPart) -> Option<Vec<Payload>> {
        let (sites, mut aspects): (Vec<_>, Vec<_>) = std::mem::take(&mut part.payloads)
            .into_iter()
            .partition(|given| given.subject == Some(Subject::Sites));
        for given in aspects.extract_if(.., |given| lists_nothing(given)) {
            let (before, reason) =
                (Json::parse(&given.text), "a list without an entry is not offered (CX-0045)");
            self.journal
                .change(&given.source, change(ChangeKind::Dropped, "", [before, None], reason));
            part.empty.extend(given.subject);
        }
        if !sites.is_empty() {
            aspects.iter_mut().for_each(open_to_sites);
        }
        let converted: Vec<_> = aspects.iter().map(|given| self.payload(given)).collect();
        let mut payloads = Vec::new();
        for payload in converted.into_iter().collect::<Option<Vec<_>>>()? {
            self.settle(payload, &mut payloads)?;
        }
        if !sites.is_empty() {
            let part_type =
                payloads.iter().find(|payload| payload.model.subject() == Subject::PartType);
            let written = part_type.map(Payload::text).unwrap_or_default();
            let merged = site_ids(&written).collect();
            sites.iter().for_each(|given| self.account_for_sites(given, &merged));
        }
        Some(payloads)
    }

    pub fn payload(&mut self, given: &Given) -> Option<Payload> {
        let conversion = self.convert(given)?;
        if !conversion.ok {
            self.journal.gaps.add_conversion(&given.source, &conversion.text, &conversion.missing);
            return None;
        }
        let model_of = |id: Option<String>| Some(resolve(&id?).ok()?.model);
        let (from, reached) = (model_of(conversion.from)?, model_of(conversion.to)?);
        let model = reached.current_in(self.plan.release);
        // Within a major version the structure is the same, and the audit checks the rest.
        if reached.version().0 != model.version().0 {
            let message = format!("this is {reached}, and nothing is converted back to {model}");
            self.journal.gaps.add(TOO_NEW, &given.source, &message);
            return None;
        }
        conversion.changes.into_iter().for_each(|done| self.journal.change(&given.source, done));
        let (json, source) = (Json::parse(&conversion.text)?, given.source.clone());
        Some(Payload { model, json, source, was_outdated: !from.is_like(reached) })
    }

    /// Of two payloads of one aspect, the one that was current already is meant.
    fn settle(&mut self, mut new: Payload, payloads: &mut Vec<Payload>) -> Option<()> {
        let Some(known) = payloads.iter_mut().find(|known| known.model == new.model) else {
            payloads.push(new);
            return Some(());
        };
        let (reason, before) = if known.meaning() == new.meaning() {
            ("the part has the same payload already", None)
        } else if known.was_outdated != new.was_outdated {
            if known.was_outdated {
                std::mem::swap(known, &mut new);
            }
            ("the part has this aspect in the current version too", Some(new.json))
        } else {
            let message = format!("{} has another {}", known.source, new.model.name());
            self.journal.gaps.add(RIVALS, &new.source, &message);
            return None;
        };
        self.journal.change(&new.source, change(ChangeKind::Dropped, "", [before, None], reason));
        Some(())
    }

    fn account_for_sites(&mut self, given: &Given, merged: &HashSet<&str>) {
        let is_merged = !merged.is_empty() && site_ids(&given.text).all(|id| merged.contains(id));
        let done = if is_merged {
            change(
                ChangeKind::Moved,
                "/sites",
                [None, None],
                "sites are now in the part type's payload",
            )
        } else {
            let reason = "only a part type without sites of its own takes planned ones";
            change(ChangeKind::Dropped, "", [Json::parse(&given.text), None], reason)
        };
        self.journal.change(&given.source, done);
    }

    /// Gives a payload the one spelling of each Catena-X ID, and the manufacturer if it lacks one.
    pub fn align(&mut self, payload: &mut Payload, part: &OwnPart) {
        let text = payload.text();
        let Ok(document) = Document::parse(&text) else { return };
        let root = document.root();
        let mut put = |path: &str, before: Option<Json>, after: Json, reason| {
            payload.json.put(path, Some(after.clone()));
            let done = change(ChangeKind::Rewritten, path, [before, Some(after)], reason);
            self.journal.change(&payload.source, done);
        };
        let links = payload::children(root).chain(payload::parents(root));
        let mut pointers = Pointers::new(root);
        for id in payload::id(root).into_iter().chain(links.filter_map(payload::Link::id)) {
            let written = id.as_str().unwrap_or_default();
            if let Some(meant) = self.spellings.get(&uuid::key(written)).filter(|id| *id != written)
            {
                let reason = "registries compare a part's ID letter for letter";
                put(&pointers.of(id.index()), Some(id.into()), meant.as_str().into(), reason);
            }
        }
        if payload.model.subject().is_instance()
            && !payload::local_ids(root).any(|id| id.is("manufacturerId"))
        {
            let path = format!("/localIdentifiers/{}", root.list("localIdentifiers").count());
            let entry = [("key", "manufacturerId".into()), ("value", (*part.manufacturer).into())];
            put(&path, None, Json::object(entry), "a part is found by its manufacturer");
        }
    }
}

/// The BPNSs in a document, under whichever name its version has for them.
fn site_ids(text: &str) -> impl Iterator<Item = &str> {
    text.split('"').filter(|word| Format::Bpns.accepts(word))
}

/// A bill of material or a usage that has its ID and no other value.
fn lists_nothing(given: &Given) -> bool {
    let is_blank = |value: Value| {
        value.kind() == Type::Null || (value.kind() == Type::Array && value.is_empty())
    };
    let values = |_: &Source, record: Record| {
        record.value.members().filter(|member| !is_blank(member.value)).count()
    };
    matches!(given.subject, Some(Subject::Bom(_) | Subject::Usage(_)))
        && given.with_record(values) == Some(1)
}

/// PartTypeInformation 1.0.0 is also a PartAsPlanned 2.0.0, on whose way the sites are merged in.
fn open_to_sites(given: &mut Given) {
    let is_open = given.with_record(|_, record| {
        let model = record.label.map(|named| named.model);
        let model = model.or_else(|| Some(crate::model::detect(record.value)?.model));
        model == PART_TYPE_INFORMATION.model(Version(1, 0, 0))
            && record.value.list("partSitesInformationAsPlanned").next().is_none()
    });
    if is_open == Some(true) {
        given.label = Some(label(PART_AS_PLANNED.newest()));
    }
}
