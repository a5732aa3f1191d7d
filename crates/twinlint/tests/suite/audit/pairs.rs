//! For each demand, a set that breaks it and a like one that does not.

use serde_json::Value::Null;
use serde_json::{Value, json};

use super::sets::*;
use crate::support::*;

pub struct Pair {
    /// What the bad set breaks.
    pub rule: &'static str,
    pub bad: Vec<Value>,
    pub good: Vec<Value>,
    pub complete: bool,
}

/// Both sets have `both`, and then their own document, if any.
fn pair(rule: &'static str, both: &[Value], bad: Value, good: Value) -> Pair {
    let [bad, good] = [bad, good]
        .map(|own| both.iter().cloned().chain(Some(own).filter(|it| !it.is_null())).collect());
    Pair { rule, bad, good, complete: false }
}

/// One document, before and after a wrong edit.
fn edit(
    rule: &'static str,
    both: &[Value],
    good: Value,
    path: &str,
    value: impl Into<Value>,
) -> Pair {
    pair(rule, both, good.clone().set(path, value), good)
}

/// The whole set with another document in one place.
fn in_whole(rule: &'static str, at: usize, bad: Value) -> Pair {
    let mut both = whole();
    let good = both.remove(at);
    pair(rule, &both, bad, good)
}

fn complete(pair: Pair) -> Pair {
    Pair { complete: true, ..pair }
}

pub fn all() -> impl Iterator<Item = Pair> {
    [twins(), agreement(), versions(), chains(), pushes(), offers()].into_iter().flatten()
}

fn twins() -> Vec<Pair> {
    let [serial, batch, jis, kind] = [SERIAL, BATCH, JIS, TYPE].map(|name| twin(1, &[name]));
    let second = twin(2, &[SERIAL]);
    let address = "/submodelDescriptors/0/endpoints/0/protocolInformation";
    let one = |rule, path: &str, value: Value| edit(rule, &[], serial.clone(), path, value);
    let more = |twin: &Value, name, value| plus(twin.clone(), name, value, CUSTOMER);
    let beside = |rule, path: &str, value: &Value| {
        edit(rule, std::slice::from_ref(&serial), second.clone(), path, value.clone())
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
            std::slice::from_ref(&serial),
            second.clone().replace("N2", "N1"),
            second.clone(),
        ),
        pair(
            "set/shared-endpoint",
            std::slice::from_ref(&serial),
            same_href.clone(),
            same_href.replace("id=SerialPart", "id=own"),
        ),
    ]
}

fn agreement() -> Vec<Pair> {
    let (payload, shell) = (part(SERIAL, 1), twin(1, &[SERIAL]));
    let (with_payload, with_twin) = (&[payload.clone()], &[shell.clone()]);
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
        pair("chain/twin-mismatch", std::slice::from_ref(&known), numbered("C-2"), numbered("C-1")),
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

fn versions() -> Vec<Pair> {
    const OLD: &str = "SerialPart@1.0.1";
    let (old, new) = (part(OLD, 1), part(SERIAL, 1));
    let container = |label: &str| json!({ "https://catenax.io/schema/TestDataContainer/1.0.0": [{ label: [part(SERIAL, 1)] }] });
    let label = model(SERIAL).id();
    vec![
        pair("model/outdated", std::slice::from_ref(&old), part(SERIAL, 2), new.clone()),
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
            std::slice::from_ref(&new),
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

fn chains() -> Vec<Pair> {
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

fn pushes() -> Vec<Pair> {
    const ITEM: &str = "/content/listOfItems/0";
    let (payload, shell) = (part(SERIAL, 1), twin(1, &[SERIAL]));
    let item = |name| format!("{ITEM}/{name}");
    let against = |rule, other: &Value, path: &str, value: &str| {
        edit(rule, std::slice::from_ref(other), push(1), path, value)
    };
    let numbered = |number| push(1).set(&item("customerPartId"), number);
    let two_customers = plus(
        plus(shared_with(shell.clone(), OTHER), "customerPartId", "C-2", OTHER),
        "customerPartId",
        "C-1",
        CUSTOMER,
    );
    let known = payload.clone().set("/partTypeInformation/customerPartId", "C-1");
    let nameless = payload.clone().set("/localIdentifiers/0", Null);
    vec![
        edit("push/context", &[], push(1), "/header/context", "TRACE-QM-Alert:1.0.0"),
        edit("push/item-id", &[], push(1), &item("catenaXId"), "N1"),
        pair("model/outdated", &[], example("UniqueIdPush@1.0.0"), push(1)),
        against("set/push-mismatch", &payload, &item("catenaXId"), &id(9)),
        against("set/push-mismatch", &shell, &item("catenaXId"), &id(9)),
        against("set/push-mismatch", &nameless, &item("catenaXId"), &id(9)),
        against("push/twin-type", &payload, "/content/digitalTwinType", "PartType"),
        pair(
            "set/push-mismatch",
            std::slice::from_ref(&payload),
            push(1).replace("partInstanceId", "batchId"),
            push(1),
        ),
        edit(
            "set/push-mismatch",
            &[nameless, shell.clone()],
            push(1),
            &item("manufacturerId"),
            OTHER,
        ),
        against("chain/twin-mismatch", &payload, &item("manufacturerPartId"), "P-8"),
        against("set/id-spelling", &shell, &item("catenaXId"), &id(1)[9..]),
        against("set/push-receiver", &shell, "/header/receiverBpn", OTHER),
        pair("set/customer-part-id", std::slice::from_ref(&known), push(1), numbered("C-1")),
        pair(
            "set/customer-part-id",
            std::slice::from_ref(&two_customers),
            numbered("C-2"),
            numbered("C-1"),
        ),
        pair(
            "set/customer-part-id",
            &[known, two_customers],
            numbered("C-1").replace(CUSTOMER, OTHER),
            numbered("C-2").replace(CUSTOMER, OTHER),
        ),
        edit("set/message-id", &[push(1)], push(2), "/header/messageId", id(900_001)),
        complete(pair(
            "set/missing-twin",
            &whole(),
            push(2),
            push(2).replace(MAKER, OTHER).replace(CUSTOMER, MAKER),
        )),
    ]
}

fn offers() -> Vec<Pair> {
    const PCF: &str = "urn:samm:io.catenax.pcf:7.0.0#Pcf";
    let definition = |path, value: &str| contract(SERIAL).set(path, value);
    let dataset = |constraints: Value| {
        let offer =
            usage_policy().set("/@type", "Offer").set("/permission/0/constraint", constraints);
        let own = asset(SERIAL);
        let fields = own["properties"].as_object().unwrap().clone();
        let dataset = Value::from(fields).set("/@type", "Dataset").set("/@id", SERIAL);
        dataset.set("/@context", own["@context"].clone()).set("/hasPolicy", offer)
    };
    let terms = usage_policy()["permission"][0]["constraint"].clone();
    let without_twin = [&whole()[..1], &whole()[2..]].concat();
    vec![
        edit("asset/version", &[], example("Asset"), "/properties/cx-common:version", "1.0"),
        pair("asset/semantic-id", &[], asset(SERIAL).replace("#SerialPart", ""), asset(SERIAL)),
        edit("policy/required", &[], usage_policy(), "/permission/0/constraint/0/and/0", Null),
        pair("policy/operator", &[], usage_policy().replace("\"eq\"", "\"gt\""), usage_policy()),
        in_whole("set/asset-aspect", 2, asset(BATCH).set("/@id", SERIAL)),
        in_whole("set/asset-aspect", 2, asset("SerialPart@3.0.1").set("/@id", SERIAL)),
        in_whole("set/asset-aspect", 2, example("Asset").set("/@id", SERIAL)),
        in_whole("set/no-access", 3, access_policy(&[OTHER])),
        in_whole("set/no-access", 1, shared_with(twin(1, &[SERIAL]), OTHER)),
        in_whole("set/missing-policy", 4, Null),
        in_whole("set/policy-kind", 5, definition("/contractPolicyId", "customers")),
        in_whole("set/policy-kind", 5, definition("/accessPolicyId", "industry-core")),
        in_whole("contract/policy-id", 5, contract(SERIAL).set("/accessPolicyId", Null)),
        pair("policy/required", &[], dataset(json!([])), dataset(terms.clone())),
        complete(pair(
            "set/missing-offer",
            &whole()[..2],
            dataset(Null).set("/hasPolicy", Null),
            dataset(terms),
        )),
        complete(in_whole("set/missing-asset", 2, Null)),
        complete(in_whole("set/missing-offer", 5, Null)),
        complete(in_whole("set/missing-offer", 5, contract(BATCH))),
        complete(pair(
            "set/missing-asset",
            &without_twin,
            twin(1, &[SERIAL, BOM]),
            twin(1, &[SERIAL, PCF]),
        )),
    ]
}
