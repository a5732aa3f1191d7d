//! The model of a payload that fits several, where no twin says which.

use crate::model::families::DATA_CHAIN;
use crate::model::{Model, Stage, Subject};
use crate::set::{Edge, Payload, Set};

const AS_BATCH: &str =
    "the part is in several others, and not as one piece; taken to be a batch and no serial part";

/// With what has to be assumed for it.
pub fn model_of(set: &Set, payload: &Payload) -> Option<(Model, Option<&'static str>)> {
    let fitting = || std::iter::once(&payload.own_model).chain(&payload.candidates).copied();
    let is_linked = |model: Model| {
        let mut linked = set.submodels_of(payload.part).filter_map(|submodel| submodel.model);
        linked.any(|other| other.family.current() == model.family.current())
    };
    if payload.candidates.is_empty() || fitting().any(is_linked) {
        return None;
    }
    if payload.model.subject().is_part() {
        let batch = fitting().find(|model| model.subject() == Subject::Batch)?;
        let is_doubtful = payload.model.subject() == Subject::SerialPart;
        return (is_doubtful && is_shared_out(set, payload.part))
            .then_some((batch, Some(AS_BATCH)));
    }
    // As built or as planned follows from the kind of part.
    let stage = set.kind_of(payload.part)?.twin_type();
    let is_meant =
        |model: &Model| model.family != &DATA_CHAIN && model.subject().twin_type() == stage;
    Some((fitting().find(is_meant)?, None))
}

/// Either sign alone may be a slip in a link, which the audit is there to find.
fn is_shared_out(set: &Set, part: u32) -> bool {
    let edges = set.edges();
    let parents = edges.at(&edges.nodes[part as usize].up);
    let parents = parents.filter(|edge| edge.stage == Stage::Built && !edge.is_alternative);
    let is_measured = |edge: &Edge| {
        edge.stated(set).is_some_and(|link| {
            set.symbols.some(link.unit).is_some_and(|unit| unit != "piece")
                || set.symbols.text(link.quantity).parse().is_ok_and(|amount: f64| amount != 1.0)
        })
    };
    parents.clone().count() > 1 && parents.clone().any(is_measured)
}
