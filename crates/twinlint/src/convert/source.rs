//! Which model a document is converted from.

use super::options::{Plan, Target};
use super::route::route;
use crate::identity::Identifiers;
use crate::model::{Model, Subject, detect_in};
use crate::records::{Record, page_entries};

pub struct Reading {
    pub model: Model,
    /// Another model that fits as well, and would lead to another result.
    pub rival: Option<Model>,
}

pub fn read(record: &Record, plan: &Plan) -> Option<Reading> {
    if page_entries(record.value).is_some() {
        return None;
    }
    if let Some(named) = plan.from.or(record.label) {
        return Some(Reading { model: named.model_for(record.value), rival: None });
    }
    let detection = detect_in(record.value, plan.release)?;
    let mut fitting = std::iter::once(detection.model).chain(detection.candidates.iter().copied());
    // A named target says which of several families is meant.
    if matches!(plan.to, Target::Named(_))
        && let Some(model) = fitting.find(|model| route(*model, plan.to).is_ok())
    {
        return Some(Reading { model, rival: None });
    }
    let model = detection.model;
    let leads_elsewhere = |other: &Model| {
        other.family.current() != model.family.current()
            && !is_settled_by_keys(record, model, *other)
    };
    Some(Reading { model, rival: detection.candidates.iter().copied().find(leads_elsewhere) })
}

/// An old batch may have a `partInstanceId` alone, but the plain reading of that is a serial part.
fn is_settled_by_keys(record: &Record, model: Model, other: Model) -> bool {
    matches!((model.subject(), other.subject()), (Subject::SerialPart, Subject::Batch)) && {
        let identifiers = Identifiers::of(record.value);
        identifiers.first("partInstanceId").is_some() && identifiers.first("batchId").is_none()
    }
}
