//! Collects what rules find, with byte offsets, and turns it into diagnostics.

use std::borrow::Cow;

use super::{Rule, Settings};
use crate::json::{
    Edit, Pointers, Position, Range, Slip, SlipKind, Value, push_segment, string_literal,
};
use crate::model::Model;
use crate::model::value::Mend;
use crate::report::{Diagnostic, Fix, Severity, Span};
use crate::words::quote;

pub struct Finding {
    pub rule: &'static Rule,
    severity: Severity,
    /// The index of the value whose path is reported.
    node: u32,
    /// A missing property, whose name ends the path.
    child: Option<Cow<'static, str>>,
    pub span: Option<Range>,
    message: String,
    help: Option<String>,
    reference: Option<&'static str>,
    pub fix: Option<Fix>,
}

impl Finding {
    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.help = Some(help.into());
        self
    }

    pub fn span(&mut self, span: Range) -> &mut Self {
        self.span = Some(span);
        self
    }

    /// The finding is about a property that the value lacks.
    pub fn child(&mut self, name: impl Into<Cow<'static, str>>) -> &mut Self {
        self.child = Some(name.into());
        self
    }

    /// A clause that is nearer than the rule's own.
    pub fn reference(&mut self, clause: &'static str) -> &mut Self {
        self.reference = Some(clause);
        self
    }

    /// A fix with an assumption is not safe, and says so in its title.
    pub fn fix(&mut self, title: &str, assumption: Option<&str>, edits: Vec<Edit>) -> &mut Self {
        let title = assumption.map_or_else(
            || title.to_owned(),
            |assumed| format!("{title}, assuming that {assumed}"),
        );
        self.fix = Some(Fix { title, safe: assumption.is_none(), edits });
        self
    }

    /// A fix that puts another text in place of a string or a key.
    pub fn replace(&mut self, string: Value, text: &str, assumption: Option<&str>) -> &mut Self {
        let edit = Edit::new(string.span(), string_literal(text));
        self.fix(&format!("change it to {}", quote(text)), assumption, vec![edit])
    }

    pub fn mend(&mut self, string: Value, mend: Option<Mend>) -> &mut Self {
        match mend {
            Some(mend) => self.replace(string, &mend.text, mend.assumption),
            None => self,
        }
    }

    /// `locate` gives the position of a byte offset.
    pub fn into_diagnostic(
        self,
        model: Option<Model>,
        pointers: Option<&mut Pointers>,
        locate: &mut dyn FnMut(usize) -> Position,
    ) -> Diagnostic {
        let mut path = pointers.map(|pointers| pointers.of(self.node)).unwrap_or_default();
        self.child.inspect(|child| push_segment(&mut path, child));
        let span = self.span.map(|span| {
            let start = locate(span.start);
            Span {
                start: start.offset,
                end: locate(span.end).offset,
                line: start.line,
                column: start.column,
            }
        });
        let mut fix = self.fix;
        for edit in fix.iter_mut().flat_map(|fix| &mut fix.edits) {
            (edit.start, edit.end) = (locate(edit.start).offset, locate(edit.end).offset);
        }
        let reference = match self.reference.unwrap_or(self.rule.reference) {
            "" => model.map(Model::reference),
            clause => Some(clause.to_owned()),
        };
        let Self { severity, message, help, .. } = self;
        Diagnostic { rule: self.rule.id, severity, path, message, help, reference, span, fix }
    }
}

/// The findings on one document. Past its limit it still counts, so the verdict is always whole.
pub struct Findings<'s> {
    pub settings: &'s Settings,
    limit: usize,
    /// Errors count apart from the rest, so that a flood of warnings cannot hide them.
    counts: [usize; 2],
    has_failed: bool,
    kept: Vec<Finding>,
    /// Takes the help and the fix of a finding that is not kept.
    spare: Option<Finding>,
}

impl<'s> Findings<'s> {
    pub fn new(settings: &'s Settings, limit: usize) -> Self {
        Self { settings, limit, counts: [0; 2], has_failed: false, kept: Vec::new(), spare: None }
    }

    /// A finding at a value, or at a key.
    pub fn report(&mut self, rule: &'static Rule, value: Value, message: String) -> &mut Finding {
        self.add(rule, value.index(), Some(value.span()), message)
    }

    pub fn add(
        &mut self,
        rule: &'static Rule,
        node: u32,
        span: Option<Range>,
        message: String,
    ) -> &mut Finding {
        let chosen = self.settings.severity(rule);
        let severity = chosen.unwrap_or(Severity::Info);
        let finding = Finding {
            rule,
            severity,
            node,
            child: None,
            span,
            message,
            help: None,
            reference: None,
            fix: None,
        };
        if !self.count(chosen) {
            return self.spare.insert(finding);
        }
        let position = self.kept.len();
        self.kept.push(finding);
        &mut self.kept[position]
    }

    /// A slip that the reader got past, with the edits that mend it.
    pub fn report_slip(
        &mut self,
        rule: &'static Rule,
        slip: &Slip,
        mut message: String,
        remedy: &str,
    ) {
        if slip.edits.len() > 1 && slip.kind != SlipKind::Fence {
            message = format!("{message} (and {} more like it)", slip.edits.len() - 1);
        }
        let finding = self.add(rule, slip.node, Some(slip.span.clone()), message);
        finding.help(remedy).fix(remedy, None, slip.edits.clone());
    }

    /// Counts a finding that would not be kept and says so, which spares wording it.
    pub fn counts_unworded(&mut self, rule: &Rule) -> bool {
        let chosen = self.settings.severity(rule);
        let has_room = chosen.is_some_and(|severity| {
            self.counts[usize::from(severity != Severity::Error)] < self.limit
        });
        !has_room && !self.count(chosen)
    }

    /// Tells whether the finding is to be kept.
    fn count(&mut self, severity: Option<Severity>) -> bool {
        let Some(severity) = severity else { return false };
        self.has_failed |= self.settings.fails(severity);
        let count = &mut self.counts[usize::from(severity != Severity::Error)];
        *count += 1;
        *count <= self.limit
    }

    pub fn is_valid(&self) -> bool {
        !self.has_failed
    }

    /// No further finding could show in the report, or change the verdict.
    pub fn is_full(&self) -> bool {
        self.counts[0] > self.limit
    }

    pub fn is_empty(&self) -> bool {
        self.counts == [0; 2]
    }

    pub fn is_truncated(&self) -> bool {
        self.counts[0] + self.counts[1] > self.limit
    }

    /// In text order.
    pub fn into_sorted(mut self) -> Vec<Finding> {
        let mut room = self.limit.saturating_sub(self.counts[0]);
        self.kept.retain(|finding| {
            finding.severity == Severity::Error
                || room.checked_sub(1).inspect(|&left| room = left).is_some()
        });
        let start = |finding: &Finding| finding.span.as_ref().map_or(0, |span| span.start + 1);
        self.kept.sort_by_cached_key(start);
        self.kept
    }
}
