//! A registry's page of descriptors, checked as one document.

use super::{Outcome, walk};
use crate::json::Value;
use crate::model::families::{SHELL_DESCRIPTOR, SUBMODEL_DESCRIPTOR};
use crate::model::{Model, detect};
use crate::records::page_entries;
use crate::rules::model::needs_full_entry;
use crate::rules::{Context, Slot};

pub fn is_listed(model: Model) -> bool {
    model.family == &SHELL_DESCRIPTOR || model.family == &SUBMODEL_DESCRIPTOR
}

/// Tells whether the document is such a page.
pub fn check(document: Value, outcome: &mut Outcome) -> bool {
    let Some((name, entries)) = page_entries(document) else { return false };
    let shown = || match entries.is_empty() {
        true => Some(SHELL_DESCRIPTOR.newest()),
        false => entries
            .items()
            .find_map(detect)
            .map(|found| found.model)
            .filter(|model| is_listed(*model)),
    };
    let Some(model) = outcome.model.or_else(shown) else { return false };
    outcome.detected = outcome.model.replace(model).is_none();
    if cfg!(feature = "lite") {
        let findings = &mut outcome.findings;
        needs_full_entry::report(&mut Context { model, root: document, outer: &[], findings });
        return true;
    }
    for root in entries.items() {
        walk::check(
            &mut Context { model, root, outer: &[], findings: &mut outcome.findings },
            &Slot::Item(name),
            model.shape(),
            root,
        );
    }
    true
}
