mod registry;

use serde_json::{Value, json};
use twinlint::*;

use crate::convert_guarantees::assert_nothing_lost;
use crate::support::shared::shared;
use crate::support::*;

const CUSTOMER: &str = "BPNL00000003AYRE";

fn strict_findings(document: &Value) -> Vec<&'static str> {
    rule_ids(&validator(None).validate(&document.to_string()))
}

fn pairs(shell: &Value) -> Vec<String> {
    let entries = shell["specificAssetIds"].as_array().unwrap().iter();
    entries
        .map(|entry| {
            format!("{}={}", entry["name"].as_str().unwrap(), entry["value"].as_str().unwrap())
        })
        .collect()
}

#[test]
fn built_twins_have_no_findings() {
    for (payloads, number) in [
        (["SerialPart", "SingleLevelBomAsBuilt"], "intrinsicId=PMP-0042"),
        (["SerialPart@4.0.0", "TractionBatteryCode"], "partInstanceId=PMP-0042"),
        (["SingleLevelUsageAsBuilt", "Batch"], "digitalTwinType=PartInstance"),
        (["JustInSequencePart", "SingleLevelBomAsBuilt"], "manufacturerPartId=PMP-7"),
        (["PartTypeInformation", "SingleLevelBomAsPlanned"], "digitalTwinType=PartType"),
    ] {
        let shell = twin_of(&payloads.map(example), 1);
        assert_eq!(strict_findings(&shell), [""; 0], "{shell:#}");
        assert!(pairs(&shell).contains(&number.to_owned()), "{shell:#}");
    }
}

#[test]
fn each_mandatory_id_is_missed_once() {
    for name in ["SerialPart", "Batch", "JustInSequencePart", "PartTypeInformation"] {
        let shell = twin_of(&[example(name)], 1);
        for (at, pair) in pairs(&shell).iter().enumerate() {
            let is_optional = ["customerPartId", "parentOrderNumber", "jisCallDate"]
                .iter()
                .any(|optional| pair.starts_with(optional));
            let found = strict_findings(&with(
                shell.clone(),
                &format!("/specificAssetIds/{at}"),
                json!(null),
            ));
            assert_eq!(
                found,
                if is_optional { vec![] } else { vec!["twin/missing-id"] },
                "{name} without {pair}"
            );
        }
    }
}

#[test]
fn a_jis_twin_may_compose_its_id_in_its_own_way() {
    let shell = twin_of(&[example("JustInSequencePart")], 1);
    let path = format!("/specificAssetIds/{}/value", pairs(&shell).len() - 1);
    let ours = shell.pointer(&path).unwrap().as_str().unwrap();
    assert!(strict_findings(&with(shell.clone(), &path, json!(ours.replace('-', "_")))).is_empty());
    assert_eq!(
        strict_findings(&with(shell.clone(), &path, json!("other"))),
        ["twin/jis-intrinsic-id"]
    );
}

#[test]
fn a_plan_does_not_belong_on_a_single_part() {
    let mut shell = twin_of(&[example("SerialPart"), example("SingleLevelBomAsBuilt")], 1);
    shell["submodelDescriptors"][1] = twin_of(
        &[example("PartTypeInformation"), example("SingleLevelBomAsPlanned")],
        2,
    )["submodelDescriptors"][1]
        .take();
    assert_eq!(strict_findings(&shell), ["twin/foreign-aspect"]);
}

#[test]
fn endpoints_follow_their_interface() {
    let endpoint = |interface: &str, href: &str, body: &str| {
        let information = json!({
            "href": href, "subprotocol": "DSP", "subprotocolBody": body, "subprotocolBodyEncoding": "plain",
            "endpointProtocol": "HTTP", "endpointProtocolVersion": ["1.1"],
        });
        strict_findings(&example_with(
            "SubmodelDescriptor",
            "/endpoints/0",
            json!({ "interface": interface, "protocolInformation": information }),
        ))
    };
    assert!(
        endpoint("SUBMODEL-VALUE-3.1", "https://a.example/x", "dspEndpoint=https://b.example;id=7")
            .is_empty()
    );
    assert_eq!(
        endpoint(
            "SUBMODEL-3.1",
            "https://a.example/submodel/$value",
            "id=7;dspEndpoint=https://b.example"
        ),
        ["submodel/href"]
    );
    assert_eq!(
        endpoint("EDC", "https://a.example/x", "id=7"),
        ["shape/enum", "submodel/subprotocol-body"]
    );
}

#[test]
fn builders_refuse_what_they_cannot_know() {
    let build = |payloads: &[Value]| {
        let settings =
            options(json!({ "href": "https://a.example", "dspEndpoint": "https://b.example" }));
        shell_descriptor(&json!(payloads).to_string(), &settings, &fresh(1)).unwrap_err().message
    };
    assert!(build(&[example("PartTypeInformation")]).contains("no manufacturerId"));
    assert!(build(&[example("SingleLevelBomAsBuilt")]).contains("no SerialPart"));
    assert!(build(&[example("SerialPart@1.0.1")]).contains("convert the payload first"));
    assert!(
        build(&[
            example("SerialPart"),
            example_with("SingleLevelBomAsBuilt", "/catenaXId", json!(fresh(1).uuid(9)))
        ])
        .contains("two parts")
    );
    assert!(build(&[example("SerialPart"), example("SerialPart")]).contains("semanticId"));
}

#[test]
fn each_partner_gets_entries_of_its_own() {
    let settings = options(json!({ "visibleTo": [CUSTOMER, "BPNL000000000065", CUSTOMER] }));
    let ids = json!(specific_asset_ids(&example_text("SerialPart"), &settings).unwrap());
    assert_eq!(ids.as_array().unwrap().len(), 12);
    assert_eq!(
        strict_findings(&example_with("ShellDescriptor", "/specificAssetIds", ids)),
        ["twin/entry-per-partner"]
    );
}

fn old_batch_twin() -> Value {
    let entry = |key: &str, value: &str| json!({ "key": key, "value": value, "externalSubjectId": { "value": [CUSTOMER] } });
    let mut endpoints = example("SubmodelDescriptor")["endpoints"].take();
    let information = endpoints[0]["protocolInformation"].as_object_mut().unwrap();
    let address = information.remove("href").unwrap();
    information.extend([
        ("endpointAddress".to_owned(), address),
        ("endpointProtocolVersion".to_owned(), json!("1.1")),
    ]);
    json!({
        "identification": fresh(1).uuid(0),
        "globalAssetId": { "value": [fresh(1).uuid(1)] },
        "specificAssetIds": [
            entry("ManufacturerID", "BPNL000000000065"), entry("manufacturerPartId", "PA66"),
            entry("partInstanceId", "B-7"), entry("assetLifecyclePhase", "AsBuilt"),
        ],
        "submodelDescriptors": [{
            "identification": fresh(1).uuid(2), "idShort": "Batch", "endpoints": endpoints,
            "semanticId": { "value": ["urn:bamm:io.catenax.batch:1.0.2#Batch"] },
        }],
    })
}

#[test]
fn an_old_twin_is_brought_up_to_date() {
    let old = old_batch_twin();
    assert_eq!(strict_findings(&old), ["twin/outdated-form"]);
    let conversion = Converter::new(Default::default()).unwrap().convert(&old.to_string());
    let shell: Value = serde_json::from_str(&conversion.text).unwrap();
    assert!(conversion.ok, "{conversion:#?}");
    assert_eq!(
        pairs(&shell)[3..],
        ["digitalTwinType=PartInstance", "batchId=B-7", "intrinsicId=B-7"]
    );
    assert_eq!(strict_findings(&shell), ["submodel/outdated"]);
    assert_nothing_lost(&old, &conversion);
    assert!(
        Converter::new(Default::default()).unwrap().convert(&conversion.text).changes.is_empty()
    );

    let asked = Converter::new(options(json!({ "updateSemanticIds": true })))
        .unwrap()
        .convert(&old.to_string());
    assert!(asked.report.diagnostics.is_empty());
}

#[test]
fn real_descriptors_get_a_short_report_and_lose_nothing() {
    let Some(shared) = shared() else { return };
    let records = shared.list("real/shell-descriptors.ndjson");
    assert_eq!(records.len(), 112);
    for record in records {
        let text = record["payload"].to_string();
        let report = validator(None).validate(&text);
        assert_eq!((report.model.as_deref(), report.valid), (Some("ShellDescriptor"), false));
        assert!(
            text.matches("\"identification\"").count() == 0
                || rule_ids(&report) == ["twin/outdated-form"]
        );
        let conversion = Converter::new(Default::default()).unwrap().convert(&text);
        assert_nothing_lost(&record["payload"], &conversion);
        assert!(!rule_ids(&conversion.report).contains(&"twin/outdated-form"));
        // None says how its submodel is negotiated, and that is never made up.
        assert!(!conversion.ok && !conversion.text.contains("dspEndpoint"));
    }
}

#[test]
fn a_lookup_has_one_parameter_for_each_id() {
    let lookup = lookup_query(r#"{"batchId": "B?>ü", "van": "7"}"#).unwrap();
    assert_eq!(
        lookup.query,
        "assetIds=eyJuYW1lIjoiYmF0Y2hJZCIsInZhbHVlIjoiQj8-w7wifQ&assetIds=eyJuYW1lIjoidmFuIiwidmFsdWUiOiI3In0"
    );
    let explained =
        explain_lookup(&format!("https://registry.example/lookup/shells?limit=5&{}", lookup.query))
            .unwrap();
    assert_eq!((explained.problems.len(), explained.lookup.body), (0, lookup.body));
    assert_eq!(
        lookup_query(r#"{"batchId": "", "van": "7"}"#).unwrap_err().code,
        ErrorCode::InvalidInput
    );
}

#[test]
fn the_kits_older_lookup_is_decoded_and_explained() {
    let explained = explain_lookup(
        "/lookup/shells?assetIds=%5B%7B%22key%22%3A%20%22van%22,%22value%22%3A%227%22%7D%5D",
    )
    .unwrap();
    assert_eq!(json!(explained.lookup.body), json!([{ "name": "van", "value": "7" }]));
    assert_eq!(explained.problems.len(), 3);
    assert!(
        explain_lookup("?assetIds=!!").is_err()
            && explain_lookup("https://registry.example").is_err()
    );
}

#[test]
fn a_registrys_page_is_checked_as_one_document() {
    let page = json!({ "paging_metadata": {}, "result": [example("ShellDescriptor"), example_with("ShellDescriptor", "/id", json!("7"))] }).to_string();
    for model in [None, Some("ShellDescriptor")] {
        let report = validator(model).validate(&page);
        assert_eq!(
            (error_paths(&report), report.model.as_deref(), report.detected),
            (vec!["/result/1/id"], Some("ShellDescriptor"), model.is_none())
        );
    }
    assert!(validator(None).is_valid(r#"{"paging_metadata": {}, "result": []}"#));
    assert!(
        Converter::new(Default::default()).unwrap().convert(&page).missing[0]
            .message
            .contains("convertAll")
    );
}
