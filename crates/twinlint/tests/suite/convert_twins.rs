//! What twins tell about payloads, and their own conversion.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use twinlint::{ChangeKind, Converter};

use crate::convert::{convert, convert_with, missing, paths_of};
use crate::convert_guarantees::assert_nothing_lost;
use crate::support::shared::shared;
use crate::support::*;

const SHELL: &str = "urn:uuid:7385dcbe-7e86-4c3d-aeb8-39b15cc84dcb";
const SUBMODEL: &str = "urn:uuid:387aba43-554e-4e4c-8071-d80fc521dacf";
const INFORMATION: &str = "/submodelDescriptors/0/endpoints/0/protocolInformation";

/// Only its twin can tell that this is a batch.
fn old_batch() -> Value {
    let numbers = json!([
        { "key": "manufacturerId", "value": "BPNL000000000065" },
        { "key": "partInstanceId", "value": "LOT-2" },
    ]);
    example_with("Batch@1.0.2", "/localIdentifiers", numbers)
}

fn old_twin(part: &Value, urns: &[&str], address: &str) -> Value {
    let submodel = |urn: &&str| {
        json!({
            "identification": SUBMODEL, "idShort": "asBefore", "semanticId": { "value": [urn] },
            "endpoints": [{ "interface": "EDC", "protocolInformation": {
                "endpointAddress": address, "endpointProtocol": "IDS/ECLIPSE DATASPACE CONNECTOR",
                "endpointProtocolVersion": "0.0.1", "subprotocolBody": null,
            } }],
        })
    };
    json!({
        "identification": SHELL, "globalAssetId": { "value": [part["catenaXId"]] },
        "specificAssetIds": example("ShellDescriptor")["specificAssetIds"],
        "submodelDescriptors": urns.iter().map(submodel).collect::<Vec<_>>(),
    })
}

fn twin_naming(part: &Value, models: &[&str]) -> Value {
    let urns: Vec<_> = models.iter().map(|name| model(name).id()).collect();
    old_twin(part, &urns.iter().map(String::as_str).collect::<Vec<_>>(), "https://edc.example")
}

fn careful() -> Value {
    json!({ "assume": false, "utcOffset": "Z", "classificationStandard": "Own" })
}

fn endpoints() -> Value {
    json!({ "href": "https://data.example/", "dspEndpoint": "https://edc.example/dsp" })
}

#[test]
fn a_choice_that_nothing_decides_is_an_assumption() {
    assert_eq!(paths_of(&convert(&old_batch(), json!({})).0, ChangeKind::Assumed)[0], "");
    assert_eq!(missing(&convert(&old_batch(), careful()).0), [("", "from")]);
    let both = twin_naming(&old_batch(), &["Batch@1.0.2", "SerialPart@1.0.1"]);
    assert_eq!(missing(&convert_with(&old_batch(), careful(), &[both]).0), [("", "from")]);
}

#[test]
fn a_twin_decides_the_family_and_the_payload_its_version() {
    for (named, family) in [
        ("Batch@1.0.2", "Batch"),
        ("Batch@3.0.0", "Batch"),
        ("SerialPartTypization@1.1.0", "SerialPart"),
    ] {
        let twin = [twin_naming(&old_batch(), &["AssemblyPartRelationship", named])];
        let (conversion, output) = convert_with(&old_batch(), careful(), &twin);
        assert_eq!((conversion.ok, conversion.to), (true, Some(model(family).id())), "{named}");
        assert_eq!(
            output["localIdentifiers"][1]["key"],
            model(family).subject().number_key().unwrap()
        );
        let (again, _) = convert_with(&output, careful(), &twin);
        assert!(again.ok && again.from == again.to && again.changes.is_empty(), "{again:#?}");
    }
    let bom =
        example_with("SingleLevelBomAsBuilt@2.0.0", "/childItems/0/hasAlternatives", json!(null));
    for family in ["SingleLevelBomAsBuilt", "SingleLevelBomAsPlanned"] {
        let (conversion, _) = convert_with(&bom, json!({}), &[twin_naming(&bom, &[family])]);
        assert!(!paths_of(&conversion, ChangeKind::Assumed).contains(&""));
        assert_eq!(conversion.to, Some(model(family).id()));
    }
}

#[test]
fn a_twin_in_the_same_input_decides_wherever_it_stands() {
    let (batch, twin) = (old_batch(), twin_naming(&old_batch(), &["Batch@1.0.2"]));
    for (input, position) in [(json!([batch, twin]), 0), (json!([twin, batch]), 1)] {
        let all = Converter::new(options(careful())).unwrap().convert_all(&input.to_string(), None);
        assert_eq!(all.conversions[position].from, Some(model("Batch@1.0.2").id()));
    }
}

#[test]
fn a_twin_that_contradicts_its_payload_is_followed_aloud() {
    let jis = example("JustInSequencePart@2.0.0");
    let (conversion, _) =
        convert_with(&jis, json!({}), &[twin_naming(&jis, &["SerialPart@1.0.1"])]);
    assert_eq!(conversion.to, Some(model("SerialPart").id()));
    assert!(conversion.changes[0].reason.contains("though it looks like JustInSequencePart"));
}

#[test]
fn another_use_cases_submodel_keeps_its_name() {
    let twin =
        old_twin(&old_batch(), &["urn:samm:io.catenax.pcf:7.0.0#Pcf"], "https://edc.example");
    let (conversion, output) = convert(&twin, endpoints());
    assert_eq!(missing(&conversion), [("/submodelDescriptors", "values")], "it links no part");
    assert_eq!(output["submodelDescriptors"][0]["idShort"], "asBefore");
    assert!(rule_ids(&conversion.report).contains(&"submodel/foreign-id-short"));
}

#[test]
fn endpoints_come_from_the_options_and_the_old_address() {
    let serial_part = model("SerialPart").id();
    let default = format!("{SHELL}-{SUBMODEL}");
    let pair = format!("{SUBMODEL}-{SHELL}");
    let encoded = format!("https://edc.example/{}/submodel", pair.replace(':', "%3A"));
    for (address, option, asset, is_assumed) in [
        ("https://edc.example/BPNL000000000065/pumps/submodel?content=value", None, "pumps", false),
        ("https://edc.example/BPNL000000000065/pumps/submodel", Some("all"), "all", false),
        (&encoded, None, &pair, false),
        ("https://edc.example/api/data/submodel", None, &default, true),
    ] {
        let twin = old_twin(&old_batch(), &[&serial_part], address);
        let (conversion, output) = convert(&twin, with(endpoints(), "/assetId", json!(option)));
        assert!(conversion.ok, "{conversion:#?}");
        assert_eq!(!paths_of(&conversion, ChangeKind::Assumed).is_empty(), is_assumed);
        let id = old_batch()["catenaXId"].as_str().unwrap().to_owned();
        assert_eq!(
            output.pointer(INFORMATION).unwrap(),
            &json!({
                "href": format!("https://data.example/{id}/serialPart/submodel"),
                "endpointProtocol": "HTTP", "endpointProtocolVersion": ["1.1"],
                "subprotocol": "DSP", "subprotocolBodyEncoding": "plain",
                "subprotocolBody": format!("id={asset};dspEndpoint=https://edc.example/dsp"),
            })
        );
        assert_nothing_lost(&twin, &conversion);
        let elsewhere = json!({ "href": "https://b.example", "dspEndpoint": "https://b.example" });
        assert!(convert(&output, elsewhere).0.changes.is_empty());
    }
}

#[test]
fn a_missing_endpoint_names_its_option() {
    let twin = twin_naming(&old_batch(), &["SerialPart"]);
    let wanted = |settings| {
        let (conversion, _) = convert(&twin, settings);
        let mut options: Vec<_> = conversion.missing.iter().filter_map(|m| m.option).collect();
        options.sort_unstable();
        options.dedup();
        options
    };
    assert_eq!(wanted(json!({})), ["dspEndpoint", "href"]);
    assert_eq!(wanted(json!({ "href": "https://data.example" })), ["dspEndpoint"]);
    assert_eq!(wanted(with(endpoints(), "/assume", json!(false))), ["assetId"]);
}

#[test]
fn a_value_is_used_when_another_shows_that_it_is_missing() {
    let values = json!({
        "/submodelDescriptors/0/endpoints/0/interface": "SUBMODEL-3.0",
        format!("{INFORMATION}/href"): "https://data.example/submodel",
    });
    let twin = twin_naming(&old_batch(), &["SerialPart"]);
    let (conversion, output) = convert(&twin, json!({ "values": values }));
    assert_eq!(conversion.unused_values, None);
    assert_eq!(output.pointer(INFORMATION).unwrap()["href"], "https://data.example/submodel");
}

#[test]
fn an_address_that_partners_could_not_call_is_refused() {
    for (name, value) in [
        ("href", "https://data.example/api?tenant=1"),
        ("href", "https://data.example/submodel#top"),
        ("href", "data.example"),
        ("dspEndpoint", "https://edc.example/dsp;id=other"),
        ("assetId", "a;b"),
    ] {
        let settings = with(endpoints(), &format!("/{name}"), json!(value));
        let part = example_text("SerialPart");
        let built = twinlint::shell_descriptor(&part, &options(settings.clone()), &fresh(0));
        assert!(built.unwrap_err().message.starts_with(name));
        assert!(Converter::new(options(settings)).err().unwrap().message.starts_with(name));
    }
}

#[test]
fn real_descriptors_convert_with_endpoints() {
    let Some(shared) = shared() else { return };
    let mut outcomes = BTreeMap::<String, usize>::new();
    for record in shared.list("real/shell-descriptors.ndjson") {
        let (conversion, output) = convert(&record["payload"], endpoints());
        assert_nothing_lost(&record["payload"], &conversion);
        assert!(convert(&output, endpoints()).0.changes.is_empty());
        let mut paths: Vec<_> =
            conversion.missing.iter().map(|entry| entry.path.as_str()).collect();
        paths.dedup();
        *outcomes.entry(paths.join(" ")).or_default() += 1;
    }
    // `docs/migration.md` lists these.
    let expected = json!({
        "": 102,
        "/id /specificAssetIds": 6,
        "/id /specificAssetIds/0/value": 2,
        "/id /submodelDescriptors": 2,
    });
    assert_eq!(json!(outcomes), expected);
}
