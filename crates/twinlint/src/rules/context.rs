//! What a check can see and do.

use std::fmt;

use super::{Finding, Findings, Rule};
use crate::json::{Member, Value};
use crate::model::value::Format;
use crate::model::{Field, Model, Role};

pub struct Context<'a, 's> {
    pub model: Model,
    /// The whole document.
    pub root: Value<'a>,
    /// The objects around it whose `@context` holds for it, outermost first.
    pub outer: &'a [Value<'a>],
    pub findings: &'a mut Findings<'s>,
}

/// Where a value stands, for messages.
#[derive(Clone, Copy)]
pub enum Slot<'a> {
    Root,
    Member(&'static Field, Member<'a>),
    Item(&'static str),
}

impl Context<'_, '_> {
    pub fn report(&mut self, rule: &'static Rule, value: Value, message: String) -> &mut Finding {
        self.findings.report(rule, value, message)
    }

    /// A finding on an object as a whole, which points at its opening bracket.
    pub fn report_start(
        &mut self,
        rule: &'static Rule,
        container: Value,
        message: String,
    ) -> &mut Finding {
        let start = container.span().start;
        self.report(rule, container, message).span(start..start + 1)
    }

    /// A property that an object lacks.
    pub fn report_missing(
        &mut self,
        rule: &'static Rule,
        object: Value,
        name: &'static str,
    ) -> &mut Finding {
        self.report_start(rule, object, format!("\"{name}\" is missing")).child(name)
    }

    /// A text that its format refuses: says what the model wants, and offers what was meant.
    pub fn report_format(
        &mut self,
        rule: &'static Rule,
        value: Value,
        format: Format,
        message: String,
    ) -> &mut Finding {
        let help = format!("{} wants {}", self.model, format.expected());
        self.report(rule, value, message)
            .help(help)
            .mend(value, value.as_str().and_then(|text| format.mend(text)))
    }

    /// Runs the rules that subscribe to a role.
    pub fn run_checks(&mut self, role: Role, value: Value) {
        for check in self.findings.settings.checks(role) {
            if !self.findings.is_full() {
                check(self, value);
            }
        }
    }
}

impl Slot<'_> {
    /// The name of the property, or of the list that holds the item.
    pub fn name(self) -> &'static str {
        match self {
            Self::Root => "the document",
            Self::Member(field, _) => field.name,
            Self::Item(list) => list,
        }
    }
}

impl fmt::Display for Slot<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Root => formatter.write_str(self.name()),
            Self::Member(field, _) => write!(formatter, "\"{}\"", field.name),
            Self::Item(list) => write!(formatter, "an item of \"{list}\""),
        }
    }
}
