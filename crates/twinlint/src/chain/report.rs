//! What a check of a chain gives back.

use serde::Serialize;

use super::Chain;
use crate::model::Model;
use crate::report::{MAX_DIAGNOSTICS, Severity};
use crate::rules::{self, ChainFinding, SetContext};
use crate::set::ChainSource;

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

impl Chain {
    pub fn check(&self) -> ChainFindings {
        let (set, settings) = (&self.set, &self.validator.settings);
        // Past the limit it still counts, and warnings cannot push errors out.
        let (mut kept, mut counts, mut has_failed) = (Vec::new(), [0; 2], false);
        let mut keep = |finding: ChainFinding| {
            has_failed |= settings.fails(finding.diagnostic.severity);
            let count = &mut counts[usize::from(finding.diagnostic.severity != Severity::Error)];
            *count += 1;
            if *count <= MAX_DIAGNOSTICS {
                kept.push(finding);
            }
        };
        let mut cx = SetContext::new(set, settings, &mut keep);
        cx.report_unreadable();
        for rule in rules::chain::RULES {
            cx.run(rule);
        }
        let mut room = MAX_DIAGNOSTICS.saturating_sub(counts[0]);
        kept.retain(|finding| {
            finding.diagnostic.severity == Severity::Error
                || room.checked_sub(1).inspect(|&left| room = left).is_some()
        });
        ChainFinding::sort(&mut kept);
        ChainFindings {
            valid: !has_failed,
            findings: kept,
            truncated: counts[0] + counts[1] > MAX_DIAGNOSTICS,
            counts: self.counts(),
        }
    }

    fn counts(&self) -> ChainCounts {
        let (set, links) = (&self.set, &self.set.edges().all);
        let is_outside = |part: u32| !set.parts[part as usize].is_in_set;
        ChainCounts {
            documents: set.documents.len(),
            invalid_documents: set.documents.iter().filter(|document| !document.is_valid).count(),
            parts: set.parts.iter().filter(|part| part.is_in_set).count(),
            links: links.len(),
            outside_links: links
                .iter()
                .filter(|edge| is_outside(edge.parent) || is_outside(edge.child))
                .count(),
        }
    }

    pub fn documents(&self) -> Vec<ChainDocument> {
        let listed = self.set.documents.iter().map(|facts| ChainDocument {
            source: self.set.source(facts.place.document),
            start: facts.place.span[0],
            end: facts.place.span[1],
            model: facts.model.map(Model::id),
            valid: facts.is_valid,
            part: facts.part.map(|part| self.set.id_of(part).to_owned()),
        });
        listed.collect()
    }
}
