//! What a submodel descriptor names: its aspect, its address and its asset.

use super::Reader;
use crate::json::{Pointers, Value};
use crate::model::{descriptor, endpoint};
use crate::set::facts::{Endpoint, Submodel};
use crate::set::place::Stated;

impl Reader<'_, '_> {
    pub(super) fn read_submodel(
        &mut self,
        twin: Option<u32>,
        submodel: Value,
        pointers: &mut Pointers,
    ) {
        let semantic_id = self.stated(pointers, descriptor::semantic_id(submodel).unzip().0);
        let addresses =
            submodel.list("endpoints").filter_map(|endpoint| endpoint.get("protocolInformation"));
        let facts = Submodel {
            twin,
            id: self.stated(pointers, descriptor::id(submodel)),
            semantic_id,
            model: self.set.model_named(semantic_id.text),
            endpoints: addresses.filter_map(|address| self.endpoint(address, pointers)).collect(),
        };
        self.set.submodels.push(facts);
    }

    fn endpoint(&mut self, address: Value, pointers: &mut Pointers) -> Option<Endpoint> {
        let body = address.get("subprotocolBody")?;
        let parameter = |name| endpoint::parameter(body.as_str()?, name);
        Some(Endpoint {
            asset: Stated {
                text: self.set.symbols.add(parameter("id")?),
                place: self.place(pointers, body),
            },
            href: self.stated(pointers, address.get("href")),
            connector: self.symbol(parameter("dspEndpoint")),
        })
    }
}
