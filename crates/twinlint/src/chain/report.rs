//! What a check of a chain gives back.

use serde::Serialize;

use super::Chain;
use super::edges::Edge;
use super::facts::Place;
use crate::model::Model;
use crate::report::{Diagnostic, MAX_DIAGNOSTICS, Severity, Span};
use crate::rules::Rule;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ChainFindings {
    /// There is no error among the findings; with `strict`, no warning either.
    pub valid: bool,
    pub findings: Vec<ChainFinding>,
    /// There were more findings than a report holds.
    pub truncated: bool,
    pub counts: ChainCounts,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct ChainFinding {
    #[serde(flatten)]
    pub diagnostic: Diagnostic,
    pub source: ChainSource,
    /// The Catena-X ID of the part that it is about; for a link, of the child.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<String>,
    /// For a link, the Catena-X ID of the parent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parent: Option<String>,
}

/// Where a document is.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct ChainSource {
    /// Its position among all documents.
    pub document: u32,
    /// The position of the input that holds it, and that input's name.
    pub input: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub line: u32,
    /// Its JSON Pointer within an array, a page or a container; else empty.
    pub path: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ChainCounts {
    pub documents: usize,
    /// Documents that `validate` would reject by themselves. They still take part.
    pub invalid_documents: usize,
    /// Parts that some document is about.
    pub parts: usize,
    pub links: usize,
    /// Links to a part that no document is about, which is normal.
    pub outside_links: usize,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ChainDocument {
    pub source: ChainSource,
    /// Where its text is within the input, in UTF-16 units.
    pub start: u32,
    pub end: u32,
    pub model: Option<String>,
    /// By itself.
    pub valid: bool,
    /// The Catena-X ID of the part that it is about.
    pub part: Option<String>,
}

/// Past its limit it still counts, and warnings cannot push errors out.
#[derive(Clone, Default)]
pub struct Collector {
    kept: Vec<ChainFinding>,
    counts: [usize; 2],
    has_failed: bool,
}

/// What a finding is about.
#[derive(Clone, Copy)]
pub enum About<'a> {
    Document,
    Part(u32),
    Link(&'a Edge),
}

impl Collector {
    pub fn add(
        &mut self,
        chain: &Chain,
        rule: &'static Rule,
        place: Place,
        about: About,
        message: String,
        help: &str,
    ) {
        let settings = &chain.validator.settings;
        let Some(severity) = settings.severity(rule) else { return };
        self.has_failed |= settings.fails(severity);
        let count = &mut self.counts[usize::from(severity != Severity::Error)];
        *count += 1;
        if *count > MAX_DIAGNOSTICS {
            return;
        }
        let [start, end, line, column] = place.span.map(|number| number as usize);
        let diagnostic = Diagnostic {
            rule: rule.id,
            severity,
            path: chain.symbols.text(place.path).to_owned(),
            message,
            help: Some(help.to_owned()),
            reference: Some(rule.reference.to_owned()),
            span: Some(Span { start, end, line, column }),
            fix: None,
        };
        let [part, parent] = match about {
            About::Document => [None, None],
            About::Part(part) => [Some(part), None],
            About::Link(edge) => [Some(edge.child), Some(edge.parent)],
        }
        .map(|part| Some(chain.id_of(part?).to_owned()));
        self.kept.push(ChainFinding {
            diagnostic,
            source: chain.source(place.document),
            part,
            parent,
        });
    }
}

impl Chain {
    pub fn check(&self) -> ChainFindings {
        let mut found = self.unusable.clone();
        super::checks::run(self, &mut found);
        let Collector { mut kept, counts, has_failed } = found;
        let mut room = MAX_DIAGNOSTICS.saturating_sub(counts[0]);
        kept.retain(|finding| {
            finding.diagnostic.severity == Severity::Error
                || room.checked_sub(1).inspect(|&left| room = left).is_some()
        });
        let order = |finding: &ChainFinding| {
            (finding.source.document, finding.diagnostic.span.map(|span| span.start))
        };
        kept.sort_by_key(order);
        let is_outside = |part: u32| !self.parts[part as usize].is_in_set;
        let links = &self.edges().all;
        ChainFindings {
            valid: !has_failed,
            findings: kept,
            truncated: counts[0] + counts[1] > MAX_DIAGNOSTICS,
            counts: ChainCounts {
                documents: self.documents.len(),
                invalid_documents: self
                    .documents
                    .iter()
                    .filter(|document| !document.is_valid)
                    .count(),
                parts: self.parts.iter().filter(|part| part.is_in_set).count(),
                links: links.len(),
                outside_links: links
                    .iter()
                    .filter(|edge| is_outside(edge.parent) || is_outside(edge.child))
                    .count(),
            },
        }
    }

    pub fn documents(&self) -> Vec<ChainDocument> {
        let listed = self.documents.iter().map(|facts| ChainDocument {
            source: self.source(facts.place.document),
            start: facts.place.span[0],
            end: facts.place.span[1],
            model: facts.model.map(Model::id),
            valid: facts.is_valid,
            part: facts.part.map(|part| self.id_of(part).to_owned()),
        });
        listed.collect()
    }

    pub(super) fn source(&self, document: u32) -> ChainSource {
        let facts = &self.documents[document as usize];
        let (name, path) = (
            self.symbols.some(facts.name).map(str::to_owned),
            self.symbols.text(facts.place.path).to_owned(),
        );
        ChainSource { document, input: facts.input, name, line: facts.place.span[2], path }
    }

    /// Another place, as messages name it.
    pub(super) fn elsewhere(&self, place: Place) -> String {
        let facts = &self.documents[place.document as usize];
        match self.symbols.some(facts.name) {
            Some(name) => format!("{}:{}", crate::words::printable(name), place.span[2]),
            None => format!("input {}, line {}", facts.input, place.span[2]),
        }
    }

    pub(super) fn note_unusable(
        &mut self,
        rule: &'static Rule,
        place: Place,
        message: String,
        help: &str,
    ) {
        let mut unusable = std::mem::take(&mut self.unusable);
        unusable.add(self, rule, place, About::Document, message, help);
        self.unusable = unusable;
    }
}
