//! Pushes, assets, policies and contract definitions.

use std::slice::from_ref;

use serde_json::Value::Null;
use serde_json::{Value, json};

use super::{Pair, complete, edit, in_whole, pair};
use crate::audit::sets::*;
use crate::support::*;

pub fn pushes() -> Vec<Pair> {
    const ITEM: &str = "/content/listOfItems/0";
    let (payload, shell) = (part(SERIAL, 1), twin(1, &[SERIAL]));
    let item = |name| format!("{ITEM}/{name}");
    let against = |rule, other: &Value, path: &str, value: &str| {
        edit(rule, from_ref(other), push(1), path, value)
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
            from_ref(&payload),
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
        pair("set/customer-part-id", from_ref(&known), push(1), numbered("C-1")),
        pair("set/customer-part-id", from_ref(&two_customers), numbered("C-2"), numbered("C-1")),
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

pub fn offers() -> Vec<Pair> {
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
        pair(
            "policy/purpose",
            &[],
            usage_policy().replace("cx.core.industrycore:1", "research"),
            usage_policy().replace("cx.core.industrycore", "cx.pcf.base"),
        ),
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
