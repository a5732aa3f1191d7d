//! The account of a run. All is counted, and the first of each kind are listed.

use std::collections::HashMap;

use super::gaps::{ASSUMED, Gaps};
use super::notes::Note;
use super::result::{ChangeCount, ProvisionChange, ProvisionNote};
use crate::convert::{Change, ChangeKind};
use crate::json::Json;

const MOST_CHANGES_OF_A_KIND: usize = 5000;
/// A reason may quote the input, so their number has no other bound.
const MOST_REASONS_OF_A_KIND: usize = 200;
const MOST_EXAMPLES: usize = 1000;

/// What needs a look comes first.
pub const KINDS: [ChangeKind; 5] = [
    ChangeKind::Assumed,
    ChangeKind::Dropped,
    ChangeKind::Rewritten,
    ChangeKind::Moved,
    ChangeKind::Renamed,
];

#[derive(Default)]
struct OfKind {
    listed: Vec<ProvisionChange>,
    reasons: HashMap<String, usize>,
}

#[derive(Default)]
pub struct Journal {
    pub gaps: Gaps,
    /// An assumption is missing, and no change.
    refuses_assumptions: bool,
    /// By [`ChangeKind`].
    changes: [OfKind; KINDS.len()],
    notes: Vec<(Note, usize, Vec<String>)>,
}

/// A change at a path, with the values before and after it.
pub fn change(kind: ChangeKind, path: &str, values: [Option<Json>; 2], reason: &str) -> Change {
    let [before, after] = values;
    Change { kind, path: path.to_owned(), to: None, before, after, reason: reason.to_owned() }
}

impl Journal {
    pub fn new(may_assume: bool) -> Self {
        Self { refuses_assumptions: !may_assume, ..Self::default() }
    }

    pub fn change(&mut self, source: &str, change: Change) {
        self.changes(source, change, 1);
    }

    /// One change that stands for so many.
    pub fn changes(&mut self, source: &str, change: Change, times: usize) {
        if self.refuses_assumptions && change.kind == ChangeKind::Assumed {
            return self.gaps.add(ASSUMED, source, &change.reason);
        }
        let OfKind { listed, reasons } = &mut self.changes[change.kind as usize];
        let has_room = reasons.len() < MOST_REASONS_OF_A_KIND;
        match reasons.get_mut(&change.reason) {
            Some(count) => *count += times,
            None if has_room => drop(reasons.insert(change.reason.clone(), times)),
            None => *reasons.entry("for other reasons".to_owned()).or_default() += times,
        }
        if listed.len() < MOST_CHANGES_OF_A_KIND {
            listed.push(ProvisionChange { change, source: source.to_owned() });
        }
    }

    pub fn note(&mut self, note: Note, example: impl FnOnce() -> String) {
        let at =
            self.notes.iter().position(|(known, ..)| known.id == note.id).unwrap_or_else(|| {
                self.notes.push((note, 0, Vec::new()));
                self.notes.len() - 1
            });
        let (_, count, examples) = &mut self.notes[at];
        *count += 1;
        if examples.len() < MOST_EXAMPLES {
            examples.push(crate::words::printable(&example()));
        }
    }

    pub fn notes(&self, is_wanted: impl Fn(Note) -> bool) -> Vec<ProvisionNote> {
        let wanted = self.notes.iter().filter(|(note, ..)| is_wanted(*note));
        wanted
            .map(|(note, count, examples)| ProvisionNote {
                id: note.id,
                message: note.words.of(*count),
                count: *count,
                examples: examples.clone(),
            })
            .collect()
    }

    pub fn change_counts(&self) -> Vec<ChangeCount> {
        let of_kind = |kind: ChangeKind| {
            let mut reasons: Vec<_> = self.changes[kind as usize].reasons.iter().collect();
            reasons.sort_by_key(|(reason, count)| (std::cmp::Reverse(**count), *reason));
            reasons.into_iter().map(move |(reason, &count)| ChangeCount {
                kind,
                reason: reason.clone(),
                count,
            })
        };
        KINDS.into_iter().flat_map(of_kind).collect()
    }

    pub fn take_changes(&mut self) -> Vec<ProvisionChange> {
        let listed = |kind: ChangeKind| std::mem::take(&mut self.changes[kind as usize].listed);
        KINDS.into_iter().flat_map(listed).collect()
    }
}
