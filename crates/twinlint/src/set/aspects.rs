//! Which aspects a part's twins link, and which its payloads serve.

use super::Set;
use super::facts::{Description, Origin, Submodel};
use crate::model::{Model, Subject};

/// Some models, each once.
#[derive(Clone, Copy, Default)]
pub struct Models(u128);

impl Models {
    pub fn add(&mut self, model: Model) {
        self.0 |= 1 << model.position();
    }

    pub fn has(self, model: Model) -> bool {
        self.0 >> model.position() & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = Model> + Clone {
        Model::all()
            .enumerate()
            .filter(move |(at, _)| self.0 >> at & 1 == 1)
            .map(|(_, model)| model)
    }
}

/// Whether CX-0126 or CX-0127 has this aspect, or its successor.
pub fn is_core(model: Model) -> bool {
    model.subject() != Subject::Battery
}

impl Submodel {
    /// Nothing for another use case's aspect.
    pub fn core_model(&self) -> Option<Model> {
        self.model.filter(|model| is_core(*model))
    }
}

impl Set {
    /// The Industry Core submodels of all twins.
    pub fn core_submodels(&self) -> impl Iterator<Item = (&Description, &Submodel, Model)> {
        self.submodels.iter().filter_map(|it| Some((self.twin_with(it)?, it, it.core_model()?)))
    }

    pub fn links(&self, part: u32, model: Model) -> bool {
        self.parts[part as usize].linked.has(model)
    }

    /// One payload serves all versions that have its shape.
    pub fn serves(&self, part: u32, model: Model) -> bool {
        let served = self.parts[part as usize].served;
        let is_same = |other: Model| {
            other.family == model.family && std::ptr::eq(other.shape(), model.shape())
        };
        served.has(model) || (served.0 != 0 && served.iter().any(is_same))
    }

    /// Its payload and its twin are of different kinds, and have different numbers.
    pub fn has_two_kinds(&self, part: u32) -> bool {
        let payload = self.description_of(part).filter(|best| best.origin == Origin::Payload);
        payload.zip(self.twins_of(part).next()).is_some_and(|(a, b)| self.kinds_differ(a, b))
    }

    /// Takes each payload for a model, and notes whether it fits its own better.
    pub fn settle(&mut self, models: impl Iterator<Item = (Model, bool)>) {
        self.parts.iter_mut().for_each(|part| part.served = Models::default());
        for (payload, (model, is_misnamed)) in self.payloads.iter_mut().zip(models) {
            (payload.model, payload.is_misnamed) = (model, is_misnamed);
            self.documents[payload.id.place.document as usize].model = Some(model);
            self.parts[payload.part as usize].served.add(model);
        }
        // An old batch looks like a serial part, and only its twin can tell.
        let mut described = self.payloads.iter().filter(|it| it.own_model.subject().is_part());
        for description in self.descriptions.iter_mut().filter(|it| it.origin == Origin::Payload) {
            let model =
                described.next().map(|it| if it.is_misnamed { it.own_model } else { it.model });
            description.kind = model.map(Model::subject);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_model_has_a_bit_of_its_own() {
        for model in Model::all() {
            let mut models = Models::default();
            models.add(model);
            assert_eq!(models.iter().collect::<Vec<_>>(), [model]);
        }
    }
}
