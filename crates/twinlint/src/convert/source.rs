//! Which model a document is converted from.

use super::options::{Plan, Target};
use super::route::route;
use crate::json::Value;
use crate::model::{Detection, Model, Subject, detect_as, detect_in};
use crate::records::{Record, page_entries};

pub struct Reading {
    pub model: Model,
    pub doubt: Option<Doubt>,
}

/// Another model, which would lead to another result.
#[derive(Clone, Copy)]
pub enum Doubt {
    /// It fits as well, and nothing decides.
    Rival(Model),
    /// It fits better than the one that the twin names.
    Overruled(Model),
}

impl Reading {
    fn sure(model: Model) -> Self {
        Self { model, doubt: None }
    }

    /// What is taken for granted.
    pub fn assumption(&self) -> Option<String> {
        let model = self.model;
        Some(match self.doubt? {
            Doubt::Rival(rival) => format!("the input is {model}, though it fits {rival} as well"),
            Doubt::Overruled(better) => {
                format!("the input is {model}, as its twin says, though it looks like {better}")
            }
        })
    }
}

/// `linked` are the aspects that the part's twin names.
pub fn read(record: &Record, linked: &[Model], plan: &Plan) -> Option<Reading> {
    if page_entries(record.value).is_some() {
        return None;
    }
    if let Some(named) = record.named(plan.from) {
        return Some(Reading::sure(named.model_for(record.value)));
    }
    let detection = detect_in(record.value, plan.release)?;
    if let Some(reading) = by_twin(record.value, &detection, linked, plan) {
        return Some(reading);
    }
    // A named target says which of several families is meant.
    if matches!(plan.to, Target::Named(_))
        && let Some(model) = fitting(&detection).find(|model| route(*model, plan.to).is_ok())
    {
        return Some(Reading::sure(model));
    }
    let rival = fitting(&detection).find(|other| !leads_alike(*other, detection.model));
    Some(Reading { model: detection.model, doubt: rival.map(Doubt::Rival) })
}

/// The twin gives the family. Its version counts only where the payload fits that as well as any,
/// since one of the two may have been converted already.
fn by_twin(
    payload: Value,
    detection: &Detection,
    linked: &[Model],
    plan: &Plan,
) -> Option<Reading> {
    let fits = |named: &Model| fitting(detection).any(|model| leads_alike(model, *named));
    let is_of_kind = |named: &Model| fitting(detection).any(|model| is_same_kind(model, *named));
    let has_fitting = linked.iter().any(fits);
    let mut named = linked
        .iter()
        .copied()
        .filter(|named| if has_fitting { fits(named) } else { is_of_kind(named) });
    // The order in which twins were learnt must not count.
    let first = named.clone().min_by_key(|model| model.position())?;
    named.all(|other| leads_alike(other, first)).then(|| Reading {
        model: detect_as(payload, first, plan.release),
        doubt: (!has_fitting).then_some(Doubt::Overruled(detection.model)),
    })
}

fn fitting(detection: &Detection) -> impl Iterator<Item = Model> {
    std::iter::once(detection.model).chain(detection.candidates.iter().copied())
}

fn leads_alike(a: Model, b: Model) -> bool {
    a.family.current() == b.family.current() && a.subject() == b.subject()
}

/// Whether a payload of the one could be mistaken for the other.
fn is_same_kind(a: Model, b: Model) -> bool {
    match (a.subject(), b.subject()) {
        (Subject::Bom(_), Subject::Bom(_)) | (Subject::Usage(_), Subject::Usage(_)) => true,
        (a, b) => a.is_instance() && b.is_instance(),
    }
}
