//! Documents that go together, written without the builders.

use serde_json::{Value, json};
use twinlint::{Audit, Auditor, Severity};

use crate::support::*;

pub const MAKER: &str = "BPNL000000000065";
pub const CUSTOMER: &str = "BPNL00000003AYRE";
pub const OTHER: &str = "BPNL00000003B2OM";

pub const SERIAL: &str = "SerialPart";
pub const BATCH: &str = "Batch";
pub const JIS: &str = "JustInSequencePart";
pub const TYPE: &str = "PartTypeInformation";
pub const BOM: &str = "SingleLevelBomAsBuilt";
pub const USAGE: &str = "SingleLevelUsageAsBuilt";
pub const PLANNED_BOM: &str = "SingleLevelBomAsPlanned";
pub const PLANNED_USAGE: &str = "SingleLevelUsageAsPlanned";

pub fn id(number: usize) -> String {
    format!("urn:uuid:abcdef00-0000-4000-8000-{number:012}")
}

pub trait Edit {
    /// With `null`, removes it.
    fn set(self, path: &str, value: impl Into<Value>) -> Value;
    fn replace(self, old: &str, new: &str) -> Value;
}

impl Edit for Value {
    fn set(self, path: &str, value: impl Into<Value>) -> Value {
        with(self, path, value.into())
    }

    fn replace(self, old: &str, new: &str) -> Value {
        assert!(self.to_string().contains(old), "no {old}");
        serde_json::from_str(&self.to_string().replace(old, new)).unwrap()
    }
}

/// Only where the model demands one.
fn customer_part_id(name: &str) -> Option<&'static str> {
    let field = model(name).shape().field("partTypeInformation")?.shape.field("customerPartId")?;
    field.required.then_some("C-1")
}

/// Its number is `N1` and so on; a type's is its `manufacturerPartId`.
pub fn part(name: &str, number: usize) -> Value {
    let key =
        if example(name).get("catenaXId").is_some() { "/catenaXId" } else { "/globalAssetId" };
    let payload = example(name).set(key, id(number));
    let Some(key) = model(name).subject().number_key() else {
        return payload.set("/partTypeInformation/manufacturerPartId", format!("N{number}"));
    };
    let ids = json!([{ "key": "manufacturerId", "value": MAKER }, { "key": key, "value": format!("N{number}") }]);
    let payload = payload.set("/partTypeInformation/customerPartId", customer_part_id(name));
    payload.set("/localIdentifiers", ids).set("/partTypeInformation/manufacturerPartId", "P-7")
}

/// A bill of material or a usage. The linked part is the maker's in the one, and the customer's in the other.
pub fn links(name: &str, owner: usize, other: usize) -> Value {
    let payload = example(name).set("/catenaXId", id(owner));
    match payload.get("childItems") {
        Some(_) => payload
            .set("/childItems/0/catenaXId", id(other))
            .set("/childItems/0/businessPartner", MAKER),
        None => payload.set("/parentItems/0/catenaXId", id(other)),
    }
}

pub fn entry(name: &str, value: &str, partner: &str) -> Value {
    let keys = json!([{ "type": "GlobalReference", "value": partner }]);
    json!({ "name": name, "value": value, "externalSubjectId": { "type": "ExternalReference", "keys": keys } })
}

fn urn(aspect: &str) -> String {
    if aspect.starts_with("urn:") { aspect.to_owned() } else { model(aspect).id() }
}

/// The first aspect says what it is. Each aspect's asset has the aspect's name.
pub fn twin(number: usize, aspects: &[&str]) -> Value {
    let own = format!("N{number}");
    let ids = match model(aspects[0]).subject().number_key() {
        Some(key) => vec![
            ("manufacturerPartId", "P-7"),
            ("digitalTwinType", "PartInstance"),
            (key, &own),
            ("intrinsicId", &own),
        ],
        None => vec![("manufacturerPartId", &*own), ("digitalTwinType", "PartType")],
    };
    let ids = [("manufacturerId", MAKER)].into_iter().chain(ids);
    let ids = ids.chain(customer_part_id(aspects[0]).map(|number| ("customerPartId", number)));
    let submodel = |(at, aspect): (usize, &&str)| {
        let serial = 1_000_000 + number * 10 + at;
        example("SubmodelDescriptor")
            .set("/id", id(serial))
            .set("/idShort", twinlint::model::descriptor::id_short(&urn(aspect)))
            .set("/semanticId/keys/0/value", urn(aspect))
            .replace("pump42", &serial.to_string())
            .replace("pump-asset", aspect)
    };
    json!({
        "id": id(500_000 + number),
        "globalAssetId": id(number),
        "specificAssetIds": Vec::from_iter(ids.map(|(name, value)| entry(name, value, CUSTOMER))),
        "submodelDescriptors": Vec::from_iter(aspects.iter().enumerate().map(submodel)),
    })
}

/// The twin with one more specific asset ID.
pub fn plus(twin: Value, name: &str, value: &str, partner: &str) -> Value {
    twin.set("/specificAssetIds/99", entry(name, value, partner))
}

/// The twin with each of its IDs for one more partner.
pub fn shared_with(twin: Value, partner: &str) -> Value {
    let entries = twin["specificAssetIds"].as_array().unwrap().clone();
    let text = |entry: &Value, name: &str| entry[name].as_str().unwrap().to_owned();
    entries.iter().fold(twin, |twin, it| plus(twin, &text(it, "name"), &text(it, "value"), partner))
}

pub fn push(number: usize) -> Value {
    let item = json!({
        "manufacturerId": MAKER, "manufacturerPartId": "P-7",
        "partInstanceId": format!("N{number}"), "catenaXId": id(number),
    });
    example("UniqueIdPush")
        .set("/header/messageId", id(900_000 + number))
        .set("/content/listOfItems", json!([item]))
}

pub fn asset(aspect: &str) -> Value {
    let properties = json!({
        "dct:type": { "@id": "cx-taxo:Submodel" }, "cx-common:version": "3.0",
        "https://admin-shell.io/aas/3/0/HasSemantics/semanticId": { "@id": urn(aspect) },
    });
    example("Asset")
        .replace("proxyMethod", "proxyPath")
        .set("/@id", aspect)
        .set("/properties", properties)
}

pub fn usage_policy() -> Value {
    example("Policy")
}

pub fn access_policy(partners: &[&str]) -> Value {
    let only = json!({ "leftOperand": "BusinessPartnerNumber", "operator": "isAnyOf", "rightOperand": partners });
    usage_policy()
        .set("/@id", "customers")
        .set("/permission/0", json!({ "action": "access", "constraint": [only] }))
}

pub fn contract(asset: &str) -> Value {
    example("ContractDefinition").replace("serial-parts", asset)
}

/// One serial part with all that `complete` asks for: payload, twin, asset, two policies, contract.
pub fn whole() -> Vec<Value> {
    let offer = [asset(SERIAL), access_policy(&[CUSTOMER]), usage_policy(), contract(SERIAL)];
    [part(SERIAL, 1), twin(1, &[SERIAL])].into_iter().chain(offer).collect()
}

pub fn audit_of(documents: &[Value], settings: Value) -> Audit {
    audit_text(&Vec::from_iter(documents.iter().map(Value::to_string)).join("\n"), settings)
}

pub fn audit_text(text: &str, settings: Value) -> Audit {
    let mut auditor = Auditor::new(options(settings)).unwrap();
    auditor.add(text, &Default::default());
    auditor.audit()
}

/// The rules that found something at least this severe.
pub fn rules_of(audit: &Audit, least: Severity) -> Vec<&'static str> {
    audit.tally.iter().filter(|row| row.severity <= least).map(|row| row.rule).collect()
}
