//! The way from one model to another.

use super::options::Target;
use super::steps::{Apply, REFRESHES, STEPS};
use crate::model::{Model, Named};

/// Without a step of its own, a version has the structure of the next.
fn next(model: Model) -> Option<(Model, Option<Apply>)> {
    match STEPS.iter().find(|step| step.from == (model.family, model.version())) {
        Some(step) => Some((step.to.0.model(step.to.1)?, Some(step.apply))),
        None => {
            Some((model.family.models().find(|later| later.version() > model.version())?, None))
        }
    }
}

/// A model and all that it can be converted to, in order, each with the step that leads there.
fn onward(model: Model) -> impl Iterator<Item = (Model, Option<Apply>)> {
    std::iter::successors(Some((model, None)), |(model, _)| next(*model))
}

/// The steps to a target, or why there are none.
pub fn route(from: Model, target: Target) -> Result<(Model, Vec<Apply>), String> {
    let to = match target {
        // A name such as `UniqueIdPush` covers its later versions too.
        Target::Named(Named { model, version: None })
            if !from.family.is_aspect() && model.family == from.family && !from.is_outdated() =>
        {
            from
        }
        Target::Named(named) => named.model,
        Target::Latest(release) => {
            onward(from).last().map_or(from, |(model, _)| model.named_in(release))
        }
        // A version past the mandatory one is not taken back.
        Target::Mandatory(release) => {
            let mut models = onward(from).map(|(model, _)| model.named_in(release));
            models.find(|model| !model.is_outdated_in(release)).unwrap_or(from)
        }
    };
    if let Some((_, refresh)) =
        REFRESHES.iter().find(|(family, _)| *family == from.family && from == to)
    {
        return Ok((to, vec![*refresh]));
    }
    if let Some(length) = onward(from).position(|(model, _)| model.is_like(to)) {
        return Ok((to, onward(from).take(length + 1).filter_map(|(_, apply)| apply).collect()));
    }
    if from.family == to.family && std::ptr::eq(from.shape(), to.shape()) {
        return Ok((to, Vec::new()));
    }
    let reachable: Vec<_> = onward(from).skip(1).map(|(model, _)| model.to_string()).collect();
    let advice = match reachable.is_empty() {
        true if from.family.successor.is_some() => {
            "convert the part's PartAsPlanned, and pass this in `with`".to_owned()
        }
        true => "it has no later version".to_owned(),
        false => format!("it converts to {}", crate::words::join(&reachable, "and")),
    };
    Err(format!("there is no route from {from} to {to}; {advice}"))
}
