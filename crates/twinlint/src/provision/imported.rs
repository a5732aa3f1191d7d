//! What an import of sheets hands over beside its payloads.

use serde::Deserialize;

use super::journal::Journal;
use crate::convert::{Change, ChangeKind};
use crate::json::Json;
use crate::words::printable;

/// All changes of one column for one reason, shown by the first of them.
#[derive(Deserialize)]
pub struct ImportedChange {
    kind: ChangeKind,
    path: String,
    to: Option<String>,
    before: Option<Json>,
    after: Option<Json>,
    reason: String,
    file: String,
    cell: String,
    count: usize,
}

impl ImportedChange {
    pub(super) fn enter(self, journal: &mut Journal) {
        let Self { kind, path, to, before, after, reason, file, cell, count } = self;
        // Whether an ID is new or kept depends on the run, and the report must not.
        if path != "/catenaXId" {
            let source = printable(&format!("{file}, {cell}"));
            journal.changes(&source, Change { kind, path, to, before, after, reason }, count);
        }
    }
}
