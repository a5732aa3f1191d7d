//! Payloads, with their twins and with one another.

use std::slice::from_ref;

use serde_json::Value::Null;
use serde_json::json;

use super::{Pair, complete, edit, in_whole, pair};
use crate::audit::sets::*;
use crate::support::*;

pub fn agreement() -> Vec<Pair> {
    let (payload, shell) = (part(SERIAL, 1), twin(1, &[SERIAL]));
    let (with_payload, with_twin) = (from_ref(&payload), from_ref(&shell));
    let known = payload.clone().set("/partTypeInformation/customerPartId", "C-1");
    let numbered = |number| plus(shell.clone(), "customerPartId", number, CUSTOMER);
    let with_bom = &[twin(1, &[SERIAL, BOM])];
    vec![
        edit("chain/twin-mismatch", with_twin, payload.clone(), "/catenaXId", id(9)),
        edit("chain/twin-mismatch", with_twin, payload.clone(), "/localIdentifiers/1/value", "N9"),
        edit(
            "chain/twin-mismatch",
            &[twin(1, &[TYPE])],
            part(TYPE, 1),
            "/partTypeInformation/manufacturerPartId",
            "T",
        ),
        pair("chain/twin-mismatch", with_twin, part(TYPE, 1).replace("N1", "P-7"), payload.clone()),
        pair("chain/twin-mismatch", from_ref(&known), numbered("C-2"), numbered("C-1")),
        pair("set/customer-part-id", &[known], shell.clone(), numbered("C-1")),
        pair("set/payload-model", with_twin, part(BATCH, 1), payload.clone()),
        pair("set/payload-model", &[twin(1, &[BATCH])], payload.clone(), part(BATCH, 1)),
        pair("set/payload-model", &[twin(1, &[BATCH])], part(JIS, 1), part(BATCH, 1)),
        pair(
            "set/payload-model",
            &[twin(1, &[TYPE, PLANNED_BOM])],
            links(BOM, 1, 2),
            links(PLANNED_BOM, 1, 2),
        ),
        edit("shape/required", with_bom, links(BOM, 1, 2), "/childItems/0/hasAlternatives", Null),
        edit(
            "shape/required",
            with_payload,
            links(BOM, 1, 2),
            "/childItems/0/hasAlternatives",
            Null,
        ),
        edit("set/id-spelling", with_twin, payload.clone(), "/catenaXId", &id(1)[9..]),
        edit(
            "set/id-spelling",
            with_twin,
            payload.clone(),
            "/catenaXId",
            id(1).replace("abc", "ABC"),
        ),
        edit("set/id-spelling", &[twin(1, &[TYPE])], part(TYPE, 1), "/catenaXId", &id(1)[9..]),
        edit("set/id-spelling", with_bom, links(BOM, 1, 2), "/catenaXId", &id(1)[9..]),
        edit("set/missing-twin", &[twin(1, &[TYPE])], part(TYPE, 1), "/catenaXId", id(9)),
        edit(
            "identifier/repeated",
            with_twin,
            payload.clone(),
            "/localIdentifiers/2",
            json!({ "key": "partInstanceId", "value": "N9" }),
        ),
        edit("set/missing-twin", with_bom, links(BOM, 1, 2), "/catenaXId", id(9)),
        pair("set/missing-twin", with_twin, part(SERIAL, 2), part(SERIAL, 2).replace(MAKER, OTHER)),
        pair(
            "set/missing-twin",
            &[twin(1, &[TYPE]), part(TYPE, 1), part(TYPE, 2)],
            Null,
            twin(2, &[TYPE]),
        ),
        pair(
            "set/missing-twin",
            &[twin(1, &[TYPE, PLANNED_BOM]), part(TYPE, 2)],
            links(PLANNED_BOM, 1, 2),
            links(PLANNED_BOM, 1, 2).replace(MAKER, OTHER),
        ),
        pair("set/missing-twin", with_twin, links(BOM, 8, 9), links(BOM, 8, 1)),
        pair("set/unlinked-payload", &[links(BOM, 1, 2)], shell.clone(), with_bom[0].clone()),
        pair(
            "set/unlinked-payload",
            &[links(USAGE, 1, 2)],
            with_bom[0].clone(),
            twin(1, &[SERIAL, USAGE]),
        ),
        edit("chain/reused-id", with_payload, part(SERIAL, 2), "/catenaXId", id(1)),
        complete(in_whole("set/missing-payload", 0, Null)),
        complete(in_whole("set/missing-twin", 1, Null)),
    ]
}

pub fn versions() -> Vec<Pair> {
    const OLD: &str = "SerialPart@1.0.1";
    let (old, new) = (part(OLD, 1), part(SERIAL, 1));
    let container = |label: &str| json!({ "https://catenax.io/schema/TestDataContainer/1.0.0": [{ label: [part(SERIAL, 1)] }] });
    let label = model(SERIAL).id();
    vec![
        pair("model/outdated", from_ref(&old), part(SERIAL, 2), new.clone()),
        pair("submodel/outdated", &[], twin(1, &[OLD]), twin(1, &[OLD, SERIAL])),
        pair("submodel/outdated", &[], twin(1, &["PartAsPlanned"]), twin(1, &[TYPE])),
        pair("submodel/outdated", &[asset(OLD)], asset(BATCH), asset(SERIAL)),
        pair(
            "set/payload-model",
            &[old.clone(), new.clone()],
            twin(1, &[SERIAL]),
            twin(1, &[OLD, SERIAL]),
        ),
        pair("set/payload-model", &[twin(1, &[SERIAL])], part("SerialPart@4.0.0", 1), new.clone()),
        pair(
            "set/payload-model",
            from_ref(&new),
            twin(1, &["SerialPart@4.0.0"]),
            twin(1, &["SerialPart@3.0.1"]),
        ),
        pair(
            "model/unpublished",
            &[],
            container(&label.replace("3.0.0", "3.0.7")),
            container(&label),
        ),
        pair("model/unknown", &[], json!({ "name": "pump" }), new.clone()),
        edit("format/country", &[], new.clone(), "/manufacturingInformation/country", "de"),
        edit(
            "identifier/manufacturer-id",
            &[],
            new.clone(),
            "/localIdentifiers/0/value",
            "Pumps Ltd",
        ),
        edit(
            "shape/enum",
            &[part(TYPE, 1)],
            part("PartAsPlanned", 1),
            "/partTypeInformation/classification",
            "x",
        ),
    ]
}

pub fn chains() -> Vec<Pair> {
    let (one, two) = (part(SERIAL, 1), part(SERIAL, 2));
    let in_one = &[two.clone(), links(BOM, 1, 2)];
    let [kind, other_kind] = [1, 2].map(|number| part(TYPE, number));
    vec![
        edit("shape/required", &[], links(BOM, 1, 2), "/childItems/0/businessPartner", Null),
        edit(
            "format/bpn",
            &[],
            links(USAGE, 1, 2),
            "/parentItems/0/businessPartner",
            "BPNS0000000000WN",
        ),
        edit("link/empty", &[twin(1, &[SERIAL, BOM])], links(BOM, 1, 2), "/childItems", json!([])),
        pair("chain/cycle", &[links(BOM, 1, 2)], links(BOM, 2, 1), links(BOM, 2, 3)),
        pair("chain/two-parents", in_one, links(BOM, 3, 2), links(BOM, 3, 4)),
        pair("chain/contradiction", in_one, links(USAGE, 2, 3), links(USAGE, 2, 1)),
        pair(
            "chain/planned-instance",
            &[kind.clone(), links(PLANNED_BOM, 1, 2)],
            two.clone(),
            other_kind.clone(),
        ),
        pair("set/built-type", &[links(BOM, 1, 2), other_kind.clone()], kind.clone(), one.clone()),
        pair("set/built-type", &[links(USAGE, 1, 2)], kind, one.clone()),
        pair(
            "set/built-type",
            &[one, links(USAGE, 1, 2)],
            other_kind,
            two.replace(MAKER, CUSTOMER),
        ),
    ]
}
