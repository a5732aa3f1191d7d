//! What a check across documents can see and do.

use serde::Serialize;

use super::{Rule, Settings, Trigger, json};
use crate::report::Diagnostic;
use crate::set::{ChainSource, Edge, Place, Set, Submodel};

/// A diagnostic in one of many documents.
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

/// What a finding is about.
#[derive(Clone, Copy)]
pub enum About<'a> {
    Document,
    Part(u32),
    Link(&'a Edge),
}

pub struct SetContext<'a> {
    pub set: &'a Set,
    pub settings: &'a Settings,
    /// The set claims to be everything.
    pub is_complete: bool,
    /// How many things the running rule has had to judge. An audit calls no clause met on none.
    pub checked: usize,
    keep: &'a mut dyn FnMut(ChainFinding),
}

impl About<'_> {
    pub fn submodel(set: &Set, submodel: &Submodel) -> Self {
        set.twin_with(submodel).map_or(Self::Document, |twin| Self::Part(twin.part))
    }
}

impl ChainFinding {
    /// What a check of one document found.
    pub fn in_document(set: &Set, document: u32, diagnostic: Diagnostic) -> Self {
        let about = set.documents[document as usize].part.map_or(About::Document, About::Part);
        Self::new(set, document, about, diagnostic)
    }

    fn new(set: &Set, document: u32, about: About, diagnostic: Diagnostic) -> Self {
        let [part, parent] = match about {
            About::Document => [None, None],
            About::Part(part) => [Some(part), None],
            About::Link(edge) => [Some(edge.child), Some(edge.parent)],
        }
        .map(|part| Some(set.id_of(part?).to_owned()));
        Self { diagnostic, source: set.source(document), part, parent }
    }

    /// Into the order of the text.
    pub fn sort(findings: &mut [Self]) {
        findings.sort_by_key(|it| (it.source.document, it.diagnostic.span.map(|span| span.start)));
    }
}

impl<'a> SetContext<'a> {
    pub fn new(
        set: &'a Set,
        settings: &'a Settings,
        keep: &'a mut dyn FnMut(ChainFinding),
    ) -> Self {
        Self { set, settings, is_complete: false, checked: 0, keep }
    }

    /// Gives how many things the rule judged.
    pub fn run(&mut self, rule: &Rule) -> usize {
        self.checked = 0;
        if let (Trigger::Across(check), Some(_)) = (&rule.trigger, self.settings.severity(rule)) {
            check(self);
        }
        self.checked
    }

    pub fn report(
        &mut self,
        rule: &'static Rule,
        place: Place,
        about: About,
        message: String,
        help: &str,
    ) {
        let Some(severity) = self.settings.severity(rule) else { return };
        let diagnostic = Diagnostic {
            rule: rule.id,
            severity,
            path: self.set.symbols.text(place.path).to_owned(),
            message,
            help: Some(help.to_owned()),
            reference: Some(rule.reference.to_owned()).filter(|clause| !clause.is_empty()),
            span: Some(place.to_span()),
            fix: None,
        };
        (self.keep)(ChainFinding::new(self.set, place.document, about, diagnostic));
    }

    pub fn report_unreadable(&mut self) {
        for (place, fatal) in &self.set.unreadable {
            let rule = json::rule_of(fatal.cause);
            self.report(rule, *place, About::Document, fatal.message.clone(), fatal.help);
        }
    }
}

/// What the file of a rule across documents needs.
pub(super) mod prelude {
    pub use super::{About, SetContext};
    pub use crate::model::value::{Moment, bpn, uuid};
    pub use crate::model::{Model, Stage, Subject};
    pub(crate) use crate::rules::sample::second_submodel;
    pub use crate::rules::sample::{
        ACCESS, ACCESS_ID, ASSET, BOM, CHILD_ID, CONTRACT, CUSTOMER, IN_PARENT, MAKER, OTHER_TWIN,
        PARENT_ID, PARENTS_BOM, PART, PART_ID, PUSH, SPARE_ID, STRANGER, Sample, TWIN, USAGE, USE,
    };
    pub use crate::rules::{Example, Level, Rule, Trigger};
    pub use crate::set::{
        Asset, Description, Difference, Edge, LinkFacts, LocalId, LookupKey, Origin, Payload,
        Place, Push, Set, Stated, Submodel,
    };
    pub use crate::words::quote;
}
