//! The result of a check, before it is put into words and positions.

use crate::json::{Fatal, Locator, Pointers, Value};
use crate::model::Model;
use crate::report::Report;
use crate::rules::{Findings, json};
use crate::set::Recognised;

pub struct Outcome<'s> {
    pub model: Option<Model>,
    pub detected: bool,
    pub candidates: Vec<Model>,
    pub findings: Findings<'s>,
}

impl<'s> Outcome<'s> {
    pub fn new(model: Option<Model>, findings: Findings<'s>) -> Self {
        Self { model, detected: false, candidates: Vec::new(), findings }
    }

    pub fn unreadable(model: Option<Model>, mut findings: Findings<'s>, fatal: Fatal) -> Self {
        json::report_fatal(&mut findings, fatal);
        Self::new(model, findings)
    }

    pub fn recognised(&self) -> Recognised<'_> {
        let Self { model, candidates, findings, .. } = self;
        Recognised { model: *model, candidates, is_valid: findings.is_valid() }
    }

    /// `root` is where paths start.
    pub fn into_report(self, root: Option<Value>, locator: &mut Locator) -> Report {
        let (valid, truncated) = (self.findings.is_valid(), self.findings.is_truncated());
        let mut pointers = root.map(Pointers::new);
        let findings = self.findings.into_sorted().into_iter();
        Report {
            valid,
            model: self.model.map(Model::id),
            detected: self.detected,
            candidates: self.candidates.into_iter().map(Model::id).collect(),
            diagnostics: findings
                .map(|finding| {
                    finding.into_diagnostic(self.model, pointers.as_mut(), &mut |at| {
                        locator.position(at)
                    })
                })
                .collect(),
            truncated,
            record: None,
        }
    }
}
