//! Twins, alone and beside one another.

use std::slice::from_ref;

use serde_json::Value::Null;
use serde_json::{Value, json};

use super::{Pair, edit, pair};
use crate::audit::sets::*;

pub fn twins() -> Vec<Pair> {
    let [serial, batch, jis, kind] = [SERIAL, BATCH, JIS, TYPE].map(|name| twin(1, &[name]));
    let second = twin(2, &[SERIAL]);
    let address = "/submodelDescriptors/0/endpoints/0/protocolInformation";
    let one = |rule, path: &str, value: Value| edit(rule, &[], serial.clone(), path, value);
    let more = |twin: &Value, name, value| plus(twin.clone(), name, value, CUSTOMER);
    let beside = |rule, path: &str, value: &Value| {
        edit(rule, from_ref(&serial), second.clone(), path, value.clone())
    };
    let same_href = second
        .clone()
        .set(&format!("{address}/href"), serial.pointer(address).unwrap()["href"].clone());
    vec![
        one("shape/required", "/id", Null),
        one("twin/id", "/id", json!("pump")),
        one("twin/reused-id", "/id", json!(id(1))),
        one("twin/missing-aspect", "/submodelDescriptors", json!([])),
        edit("twin/missing-aspect", &[], kind.clone(), "/submodelDescriptors", json!([])),
        one("twin/missing-id", "/specificAssetIds/4", Null),
        one("twin/intrinsic-id", "/specificAssetIds/4/value", json!("N9")),
        one(
            "twin/public-id",
            "/specificAssetIds/3",
            entry("partInstanceId", "N1", "PUBLIC_READABLE"),
        ),
        one("twin/hidden-id", "/specificAssetIds/3/externalSubjectId", Null),
        one(
            "twin/repeated-id",
            "/specificAssetIds/9",
            entry("manufacturerPartId", "P-8", CUSTOMER),
        ),
        one("identifier/blank", "/specificAssetIds/1/value", json!(" ")),
        one("submodel/href", &format!("{address}/href"), json!("https://dataplane.example/1")),
        one(
            "submodel/semantic-id",
            "/submodelDescriptors/0/semanticId/keys/0/value",
            json!("urn:samm:io.catenax.serial_part:3.0.0"),
        ),
        edit("twin/jis-intrinsic-id", &[], jis.clone(), "/specificAssetIds/4/value", "X"),
        pair(
            "twin/jis-call-date",
            &[],
            more(&jis, "jisCallDate", "24.1.2022"),
            more(&jis, "jisCallDate", "2022-01-24"),
        ),
        pair(
            "twin/foreign-aspect",
            &[],
            twin(1, &[SERIAL, PLANNED_USAGE]),
            twin(1, &[SERIAL, USAGE]),
        ),
        pair("twin/foreign-aspect", &[], twin(1, &[TYPE, BOM]), twin(1, &[TYPE, PLANNED_BOM])),
        pair(
            "set/planned-aspect",
            &[],
            twin(1, &[SERIAL, TYPE, "PartAsPlanned"]),
            twin(1, &[TYPE, "PartAsPlanned"]),
        ),
        pair(
            "set/planned-aspect",
            &[],
            twin(1, &[BATCH, TYPE, "PartSiteInformationAsPlanned"]),
            twin(1, &[BATCH, TYPE]),
        ),
        pair("set/second-kind", &[], twin(1, &[SERIAL, JIS]), more(&serial, "jisNumber", "J1")),
        pair("set/stray-id", &[], more(&batch, "van", "V1"), more(&serial, "van", "V1")),
        pair(
            "set/stray-id",
            &[],
            more(&batch, "partInstanceId", "S1"),
            more(&batch, "partInstanceId", "N1"),
        ),
        pair("set/stray-id", &[], more(&jis, "partInstanceId", "S1"), jis.clone()),
        pair("set/stray-id", &[], more(&kind, "van", "V1"), kind.clone()),
        beside(
            "set/descriptor-id",
            "/submodelDescriptors/0/id",
            &serial["submodelDescriptors"][0]["id"],
        ),
        beside("set/descriptor-id", "/submodelDescriptors/0/id", &serial["id"]),
        beside("set/descriptor-id", "/id", &json!(id(1))),
        beside("chain/reused-id", "/id", &serial["id"]),
        pair(
            "chain/duplicate-twin",
            from_ref(&serial),
            second.clone().replace("N2", "N1"),
            second.clone(),
        ),
        pair(
            "set/shared-endpoint",
            from_ref(&serial),
            same_href.clone(),
            same_href.replace("id=SerialPart", "id=own"),
        ),
    ]
}
