//! What `report.html` holds beside the audit. It depends on the input alone, not on whether this
//! run is the first.

use super::counted::Counted;
use super::journal::KINDS;
use super::result::{ChangeCount, ProvisionChange, ProvisionNote};
use crate::audit::html::Section;
use crate::convert::ChangeKind;
use crate::json::{Json, Layout};

pub fn sections(
    notes: &[ProvisionNote],
    counts: &[ChangeCount],
    changes: &[ProvisionChange],
) -> Vec<Section> {
    let note = |note: &ProvisionNote| Section {
        title: title_of(note.id),
        intro: format!("{}.{}", note.message, rest(note.count, note.examples.len())),
        columns: vec!["Which"],
        rows: note.examples.iter().map(|example| vec![example.clone()]).collect(),
    };
    let row = |counted: &ChangeCount| {
        vec![words(counted.kind).0.to_owned(), counted.reason.clone(), counted.count.to_string()]
    };
    let total = counts.iter().map(|counted| counted.count).sum();
    let by_reason = Section {
        title: "Changes by reason".to_owned(),
        intro: Counted("change was made to the input.", "changes were made to the input.")
            .of(total),
        columns: vec!["Kind", "Reason", "Count"],
        rows: counts.iter().map(row).collect(),
    };
    let by_kind = KINDS.into_iter().filter_map(|kind| of_kind(kind, counts, changes));
    notes.iter().map(note).chain([by_reason]).chain(by_kind).collect()
}

fn of_kind(
    kind: ChangeKind,
    counts: &[ChangeCount],
    changes: &[ProvisionChange],
) -> Option<Section> {
    let text = |value: &Option<Json>| value.as_ref().map(|json| json.to_text(Layout::COMPACT));
    let row = |ProvisionChange { change, source }: &ProvisionChange| {
        let places: Vec<_> = [&change.path].into_iter().chain(&change.to).cloned().collect();
        let [before, after] =
            [&change.before, &change.after].map(|value| text(value).unwrap_or_default());
        vec![source.clone(), places.join(" → "), before, after, change.reason.clone()]
    };
    let rows: Vec<_> =
        changes.iter().filter(|listed| listed.change.kind == kind).map(row).collect();
    let total =
        counts.iter().filter(|counted| counted.kind == kind).map(|counted| counted.count).sum();
    let (title, meaning) = words(kind);
    (total > 0).then(|| Section {
        title: title.to_owned(),
        intro: format!("{meaning}{}", rest(total, rows.len())),
        columns: vec!["Input", "Place", "Before", "After", "Reason"],
        rows,
    })
}

fn words(kind: ChangeKind) -> (&'static str, &'static str) {
    match kind {
        ChangeKind::Assumed => ("Assumed", "Nothing in the input or the options says this."),
        ChangeKind::Dropped => ("Dropped", "The set has no place for this."),
        ChangeKind::Rewritten => {
            ("Rewritten", "This is spelled anew, or follows from the input or an option.")
        }
        ChangeKind::Moved => ("Moved", "This stands in another place."),
        ChangeKind::Renamed => ("Renamed", "This has another name."),
    }
}

fn rest(total: usize, listed: usize) -> String {
    let unlisted = Counted("more is only counted.", "more are only counted.");
    if total > listed { format!(" {}", unlisted.of(total - listed)) } else { String::new() }
}

/// `No customer` for `no-customer`.
fn title_of(id: &str) -> String {
    let (first, rest) = id.split_at(1);
    first.to_ascii_uppercase() + &rest.replace('-', " ")
}
