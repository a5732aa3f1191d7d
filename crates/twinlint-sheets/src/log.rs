//! Collects problems and changes, each by its cell.

use std::collections::{HashMap, HashSet};

use twinlint::convert::{Change, ChangeKind};
use twinlint::json::Json;
use twinlint::report::Severity;
use twinlint::words::printable;

use crate::grid::column_name;
use crate::limits::MAX_PROBLEMS;
use crate::result::{SheetChange, SheetProblem};

/// A cell. `sheet` is the position among the sheets of all files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct At {
    pub sheet: usize,
    pub row: u32,
    pub column: u32,
}

/// The words of a problem.
pub struct Note {
    message: String,
    help: Option<String>,
    option: Option<&'static str>,
}

impl Note {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None, option: None }
    }

    pub fn saying(self, message: String) -> Self {
        Self { message, ..self }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// For what is said once, and holds for many rows.
    pub fn first_in(self, row: u32) -> Self {
        let first = format!("Row {} is the first to lack it", u64::from(row) + 1);
        let help =
            self.help.as_ref().map_or_else(|| first.clone(), |help| format!("{help}. {first}"));
        self.help(help)
    }

    pub fn option(self, option: &'static str) -> Self {
        Self { option: Some(option), ..self }
    }
}

#[derive(Default)]
pub struct Log {
    /// The file and the name of each sheet.
    sheets: Vec<(String, String)>,
    pub problems: Vec<SheetProblem>,
    pub changes: Vec<SheetChange>,
    pub errors: usize,
    pub warnings: usize,
    pub truncated: bool,
    said: HashMap<At, HashSet<String>>,
    faulty: HashSet<At>,
    /// Changes of one column for one reason are counted, not listed.
    groups: HashMap<(usize, u32), HashMap<String, usize>>,
}

impl Log {
    pub fn add_sheet(&mut self, file: &str, name: &str) {
        self.sheets.push((file.to_owned(), name.to_owned()));
    }

    pub fn file(&self, sheet: usize) -> &str {
        &self.sheets[sheet].0
    }

    /// `Parts!C17`, or `C17` in a text file.
    fn cell(&self, at: At) -> String {
        let sheet = printable(&self.sheets[at.sheet].1);
        let mark = if sheet.is_empty() { "" } else { "!" };
        format!("{sheet}{mark}{}{}", column_name(at.column), u64::from(at.row) + 1)
    }

    pub fn source(&self, at: At) -> String {
        format!("{}, {}", printable(self.file(at.sheet)), self.cell(at))
    }

    /// A cell as the message about another cell names it.
    pub fn name(&self, at: At, from: At) -> String {
        if self.file(at.sheet) == self.file(from.sheet) { self.cell(at) } else { self.source(at) }
    }

    pub fn has_error(&self, at: At) -> bool {
        self.faulty.contains(&at)
    }

    pub fn error(&mut self, at: At, note: Note) {
        self.add(Severity::Error, at, note);
    }

    pub fn add(&mut self, severity: Severity, at: At, note: Note) {
        let is_said = self.said.get(&at).is_some_and(|said| said.contains(&note.message));
        if is_said || !self.has_room(severity) {
            return;
        }
        self.said.entry(at).or_default().insert(note.message.clone());
        self.faulty.extend((severity == Severity::Error).then_some(at));
        self.problems.push(SheetProblem {
            cell: self.cell(at),
            sheet: Some(at.sheet),
            row: Some(at.row.saturating_add(1)),
            column: Some(at.column.saturating_add(1)),
            ..problem(severity, self.file(at.sheet), note)
        });
    }

    pub fn add_for_file(&mut self, severity: Severity, file: &str, note: Note) {
        if self.has_room(severity) {
            self.problems.push(problem(severity, file, note));
        }
    }

    fn has_room(&mut self, severity: Severity) -> bool {
        let count = if severity == Severity::Error { &mut self.errors } else { &mut self.warnings };
        let has_room = *count < MAX_PROBLEMS;
        *count += usize::from(has_room);
        self.truncated |= !has_room;
        has_room
    }

    pub fn change(
        &mut self,
        at: At,
        kind: ChangeKind,
        reason: &str,
        before: Option<&str>,
        after: Option<&str>,
    ) {
        if !self.count_again(at, reason) {
            let (before, after) = (before.map(Json::from), after.map(Json::from));
            let reason = reason.to_owned();
            self.add_change(
                at,
                Change { kind, path: String::new(), to: None, before, after, reason },
            );
        }
    }

    pub fn add_change(&mut self, at: At, change: Change) {
        if self.count_again(at, &change.reason) {
            return;
        }
        if self.changes.len() == MAX_PROBLEMS {
            self.truncated = true;
            return;
        }
        let reasons = self.groups.entry((at.sheet, at.column)).or_default();
        reasons.insert(change.reason.clone(), self.changes.len());
        let (file, cell) = (self.file(at.sheet).to_owned(), self.cell(at));
        self.changes.push(SheetChange { change, file, cell, count: 1 });
    }

    fn count_again(&mut self, at: At, reason: &str) -> bool {
        let known = self.groups.get(&(at.sheet, at.column)).and_then(|reasons| reasons.get(reason));
        known.map(|&position| self.changes[position].count += 1).is_some()
    }
}

fn problem(severity: Severity, file: &str, Note { message, help, option }: Note) -> SheetProblem {
    let (file, cell) = (file.to_owned(), String::new());
    SheetProblem {
        severity,
        file,
        cell,
        message,
        help,
        option,
        sheet: None,
        row: None,
        column: None,
    }
}
