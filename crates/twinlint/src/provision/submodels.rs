//! A twin's submodels: one for each payload, and those of other use cases that it had.

use std::collections::HashSet;

use super::gaps::Gap;
use super::inputs::is_provisioned;
use super::journal::change;
use super::notes;
use super::offers::Submodel;
use super::payloads::Payload;
use super::run::Run;
use super::twin::Twin;
use crate::convert::ChangeKind;
use crate::json::{Json, Value};
use crate::model::value::Format;
use crate::model::{Model, Subject, descriptor, endpoint};

const WITHOUT_PAYLOAD: Gap = Gap::in_input(
    "submodel of a twin has no payload among the inputs",
    "submodels of twins have no payload among the inputs",
);

/// The model of a submodel whose payload is provisioned.
pub fn aspect_of(submodel: Value) -> Option<Model> {
    let named = descriptor::aspect_named(descriptor::semantic_id(submodel)?.1)?;
    Some(named.model).filter(|model| is_provisioned(*model))
}

/// Of several versions, the latest keeps its ID.
fn linking<'a>(twin: Option<Value<'a>>, payload: &Payload) -> Option<Value<'a>> {
    let linked =
        twin?.list("submodelDescriptors").filter_map(|found| Some((aspect_of(found)?, found)));
    let of_aspect = linked.filter(|(model, _)| model.family.current() == payload.model.family);
    let age = |(model, _): &(Model, _)| {
        (*model == payload.model, model.family.successor.is_none(), model.version())
    };
    of_aspect.max_by_key(age).map(|(_, submodel)| submodel)
}

impl Run<'_> {
    pub fn submodels(&mut self, twin: &Twin, payloads: &[Payload]) -> Option<Json> {
        let (mut submodels, mut is_whole) = (Vec::new(), true);
        let mut taken: HashSet<_> = payloads.iter().map(id_short).collect();
        let kept: Vec<_> =
            payloads.iter().map(|payload| linking(twin.given, payload).map(Value::index)).collect();
        let given = twin.given.into_iter().flat_map(|given| given.list("submodelDescriptors"));
        for (at, submodel) in given.enumerate() {
            let path = format!("/submodelDescriptors/{at}");
            let Some(model) = aspect_of(submodel) else {
                submodels.push(self.foreign(twin, submodel, &path, &mut taken));
                continue;
            };
            let payload =
                payloads.iter().find(|found| found.model.family == model.family.current());
            let reason = match payload {
                _ if model.subject() == Subject::Sites => {
                    "planned sites are no aspect of their own now"
                }
                Some(payload) if kept.contains(&Some(submodel.index())) => {
                    submodels.push(self.own(twin, payload, submodel.into(), Some(&path)));
                    continue;
                }
                Some(_) => "the twin has another submodel for this aspect",
                None if twin.part.has_empty(model.subject()) => "its payload lists nothing",
                None => {
                    let message = format!(
                        "the twin links {model}; add that payload, or take the submodel out"
                    );
                    self.journal.gaps.add(WITHOUT_PAYLOAD, twin.source, &message);
                    is_whole = false;
                    continue;
                }
            };
            let values = [Some(submodel.into()), None];
            self.journal.change(twin.source, change(ChangeKind::Dropped, &path, values, reason));
        }
        for (payload, _) in payloads.iter().zip(kept).filter(|(_, kept)| kept.is_none()) {
            submodels.push(self.own(twin, payload, Json::object([]), None));
        }
        is_whole.then_some(Json::Array(submodels))
    }

    /// `path` is where it stood in the input, if it did.
    fn own(&mut self, twin: &Twin, payload: &Payload, mut json: Json, path: Option<&str>) -> Json {
        if json.at("/id").is_none() {
            let earlier = linking(twin.earlier, payload).and_then(|found| found.text("id"));
            let id = earlier.map_or_else(|| self.ids.new_uuid(), str::to_owned);
            json.put("/id", Some(Json::String(id)));
        }
        let (urn, name) = (payload.model.id(), id_short(payload));
        let mut place = Place { twin, json: &mut json, path };
        self.rewrite(
            &mut place,
            "/idShort",
            name.as_str().into(),
            "the idShort follows the payload",
        );
        let reason = "the semanticId follows the payload";
        self.rewrite(&mut place, "/semanticId", descriptor::reference(&urn), reason);
        self.serve(&mut place, &urn, &name, true);
        json
    }

    fn foreign(
        &mut self,
        twin: &Twin,
        given: Value,
        path: &str,
        taken: &mut HashSet<String>,
    ) -> Json {
        let urn = descriptor::semantic_id(given).map_or("", |(_, urn)| urn);
        let name = given.text("idShort").filter(|name| Format::IdShort.accepts(name));
        let name = name.filter(|name| taken.insert((*name).to_owned())).or(given.text("id"));
        let mut json = Json::from(given);
        self.serve(
            &mut Place { twin, json: &mut json, path: Some(path) },
            urn,
            name.unwrap_or_default(),
            false,
        );
        self.journal.note(notes::OTHER_USE_CASE, || format!("{urn} of {}", twin.part.name));
        json
    }

    fn serve(&mut self, place: &mut Place, urn: &str, name: &str, is_offered: bool) {
        let id = place.json.at("/id").and_then(|id| id.as_str()).unwrap_or_default().to_owned();
        let submodel = Submodel { twin: place.twin, id: &id, urn, name, is_offered };
        let (href, asset) = self.offer(&submodel);
        let served = endpoint::endpoint(&href, &endpoint::body(&asset, &self.plan.dsp_endpoint));
        let reason = "from the href and dspEndpoint options, with the set's asset";
        self.rewrite(place, "/endpoints", Json::Array(vec![served]), reason);
    }

    fn rewrite(&mut self, place: &mut Place, member: &str, after: Json, reason: &str) {
        let before = place.json.at(member).map(|before| before.clone());
        if let Some(path) = place.path.filter(|_| before.as_ref() != Some(&after)) {
            let values = [before, Some(after.clone())];
            let done = change(ChangeKind::Rewritten, &[path, member].concat(), values, reason);
            self.journal.change(place.twin.source, done);
        }
        place.json.put(member, Some(after));
    }
}

/// A submodel while it is changed.
struct Place<'a> {
    twin: &'a Twin<'a>,
    json: &'a mut Json,
    path: Option<&'a str>,
}

fn id_short(payload: &Payload) -> String {
    descriptor::id_short(&payload.model.id()).unwrap_or_default()
}
