//! What has gone from the input. It may be registered and in use, so it stays, and is reported.

use std::collections::{HashMap, HashSet};

use super::earlier::{Earlier, EarlierPart};
use super::folder::{TWINS, payloads_path};
use super::inputs::{Given, OwnPart, label};
use super::notes;
use super::payloads::Payload;
use super::run::Run;
use super::submodels::aspect_of;
use crate::convert::Converter;
use crate::identity::Identifiers;
use crate::json::Document;
use crate::model::value::uuid;

/// A part, with what the earlier output has of it.
pub type Job = (OwnPart, Option<EarlierPart>);

fn recalled(text: &str, path: &str) -> Given {
    Given { text: text.into(), source: format!("the earlier {path}").into(), ..Given::default() }
}

impl Earlier {
    /// A link may still lead to a part that has gone, and a twin that has gone still names models.
    pub fn teach(&self, converter: &mut Converter, present: &[OwnPart], maker: &str, prune: bool) {
        let was_given =
            |key: &String| self.lock.as_ref().is_some_and(|lock| lock.given_twins.contains(key));
        let is_whole = |part: &&OwnPart| !part.twins.is_empty() || prune || !was_given(&part.key);
        let whole: HashSet<_> = present.iter().filter(is_whole).map(|part| &part.key).collect();
        let gone = self.parts.iter().filter(|(key, _)| !whole.contains(key));
        gone.for_each(|(_, part)| part.twin().teach(converter, maker));
    }
}

impl EarlierPart {
    fn twin(&self) -> Given {
        recalled(&self.twin, TWINS)
    }

    /// As messages name it, when nothing else is known of it.
    fn name(&self) -> String {
        let Ok(document) = Document::parse(&self.twin) else { return String::new() };
        let (id, ids) = (&self.id, Identifiers::of(document.root()));
        let number =
            ids.first("intrinsicId").or(ids.first("manufacturerPartId")).unwrap_or_default();
        format!("{} {id}", crate::words::quote(number))
    }
}

impl Run<'_> {
    /// Parts keep their places, and new ones go last, so that a run changes few lines.
    pub fn jobs(
        &mut self,
        parts: Vec<OwnPart>,
        mut earlier: HashMap<String, EarlierPart>,
    ) -> Vec<Job> {
        let with_earlier = |part: OwnPart| {
            let known = earlier.remove(&part.key);
            (part, known)
        };
        let mut jobs: Vec<_> = parts.into_iter().map(with_earlier).collect();
        let mut gone: Vec<_> = earlier.into_iter().collect();
        gone.sort_by_cached_key(|(_, known)| known.position);
        self.counts.gone = gone.len();
        for (key, known) in gone {
            let name = known.name();
            self.journal
                .note(if self.plan.prune { notes::PRUNED } else { notes::GONE }, || name.clone());
            if self.plan.prune {
                self.lock.given_twins.remove(&key);
            } else {
                let manufacturer = self.manufacturer.clone();
                let part = OwnPart { key, name, manufacturer, is_gone: true, ..OwnPart::default() };
                jobs.push((part, Some(known)));
            }
        }
        jobs.sort_by_cached_key(|(_, known)| {
            known.as_ref().map_or(usize::MAX, |known| known.position)
        });
        let spelling = |(part, known): &Job| {
            let id = known
                .as_ref()
                .filter(|_| part.twins.is_empty())
                .map_or(&part.id, |known| &known.id);
            uuid::is_uuid(uuid::bare(id)).then(|| (part.key.clone(), id.clone()))
        };
        self.spellings = jobs.iter().filter_map(spelling).collect();
        jobs
    }

    /// A twin that was built from payloads is built from them again. One that was given holds more.
    pub fn recall_twin(&mut self, part: &mut OwnPart, earlier: Option<&EarlierPart>) {
        match earlier {
            _ if !part.twins.is_empty() => drop(self.lock.given_twins.insert(part.key.clone())),
            Some(earlier) if part.is_gone => part.twins.push(earlier.twin()),
            Some(earlier) if self.lock.given_twins.contains(&part.key) => {
                if self.keeps("the twin", part) {
                    part.twins.push(earlier.twin());
                } else {
                    self.lock.given_twins.remove(&part.key);
                }
            }
            _ => {}
        }
    }

    pub fn recall_payloads(
        &mut self,
        part: &OwnPart,
        earlier: &EarlierPart,
        payloads: &mut Vec<Payload>,
    ) -> Option<()> {
        for (family, text) in &earlier.payloads {
            // A serial part may turn out to be a batch, and is then no longer both.
            let takes_place = |payload: &Payload| {
                payload.model.family == *family
                    || (payload.model.subject().is_part()
                        && family.subject.is_part()
                        && !part.is_gone)
            };
            if payloads.iter().any(takes_place)
                || part.has_empty(family.subject)
                || !(part.is_gone || self.keeps(family.name, part))
            {
                continue;
            }
            let twin = Document::parse(&earlier.twin).ok()?;
            let mut linked = twin.root().list("submodelDescriptors").filter_map(aspect_of);
            let label = linked.find(|model| model.family == *family).map(label);
            let path = payloads_path(label.map_or(family.default_model(), |label| label.model));
            payloads.push(self.payload(&Given { label, ..recalled(text, &path) })?);
        }
        Some(())
    }

    /// Reports a document that has gone, and tells whether it stays.
    fn keeps(&mut self, what: &str, part: &OwnPart) -> bool {
        let note = if self.plan.prune { notes::PRUNED } else { notes::GONE_DOCUMENT };
        self.journal.note(note, || format!("{what} of {}", part.name));
        !self.plan.prune
    }
}
