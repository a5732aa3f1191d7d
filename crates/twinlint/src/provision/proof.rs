//! Audits what was built. Only a set that passes gets its report, and is handed out.

use super::folder::{Folder, REPORT};
use super::gaps::Gaps;
use super::journal::Journal;
use super::result::{Progress, ProvisionFile, ProvisionProgress, ProvisionResult};
use super::run::Built;
use super::{lock, report};
use crate::audit::{Audit, Auditor, html};
use crate::set::ChainInput;

pub fn audit(mut auditor: Auditor, folder: &Folder, gaps: &mut Gaps, progress: Progress) -> Audit {
    let (mut done, total) = (0, folder.lines(""));
    for (path, file) in &folder.files {
        let (mut line, mut offset) = (0, 0u32);
        for piece in &file.pieces {
            progress(ProvisionProgress { phase: "auditing", done: done + line as usize, total });
            let about = ChainInput {
                name: Some(path.clone()),
                ndjson: Some(true),
                line: Some(line),
                offset: Some(offset),
                ..ChainInput::default()
            };
            auditor.add(piece.as_str(), &about);
            line += piece.lines().count() as u32;
            offset = offset.saturating_add(piece.encode_utf16().count() as u32);
        }
        done += line as usize;
    }
    let audit = auditor.audit();
    gaps.add_audit(&audit, folder);
    audit
}

pub fn conclude(
    Built { mut folder, lock, counts }: Built,
    mut audit: Audit,
    mut journal: Journal,
) -> (ProvisionResult, Vec<ProvisionFile>) {
    // Part of a set may well pass, and must not be taken for the whole.
    audit.conforms &= journal.gaps.is_empty();
    let (ok, change_counts, changes) =
        (audit.conforms, journal.change_counts(), journal.take_changes());
    let mut files = Vec::new();
    if ok {
        let sections =
            report::sections(&journal.notes(|note| !note.is_news), &change_counts, &changes);
        folder.add_line(REPORT, html::report(&audit, &sections).trim_end(), None);
        folder.add_line(lock::PATH, &lock.to_text(), None);
        files = folder.into_pieces();
    }
    let (notes, missing) = (journal.notes(|_| true), journal.gaps.into_list());
    (ProvisionResult { ok, missing, changes, change_counts, notes, counts, audit }, files)
}
