//! What consumers get back: catalogues, requests, job results and maps.

use serde_json::{Value, json};
use twinlint::{Chain, ChainInput, Converter, Fixer, Report, Validator};

use crate::support::shared::shared;
use crate::support::*;

const ID: &str = "urn:uuid:3d5b7c10-9e2a-4f61-8b44-000000000001";

fn reports(document: &Value) -> Vec<Report> {
    let reports = validator(None).validate_all(&document.to_string());
    for report in &reports {
        assert!(document.pointer(&report.record.as_ref().unwrap().path).is_some());
    }
    reports
}

/// The place, the family and the verdict of each document.
fn summary(document: &Value) -> Vec<String> {
    let line = |report: Report| {
        let family = report.model.map_or("?", |id| model(&id).family.name);
        let verdict = if report.valid { "" } else { " invalid" };
        format!("{} {family}{verdict}", report.record.unwrap().path)
    };
    reports(document).into_iter().map(line).collect()
}

fn context() -> Value {
    json!({
        "@vocab": "https://w3id.org/edc/v0.0.1/ns/", "dct": "http://purl.org/dc/terms/",
        "cx-taxo": "https://w3id.org/catenax/taxonomy#", "odrl": "http://www.w3.org/ns/odrl/2/",
        "cx-common": "https://w3id.org/catenax/ontology/common#",
        "cx-policy": "https://w3id.org/catenax/policy/", "dcat": "http://www.w3.org/ns/dcat#",
    })
}

fn offer(operands: &[(&str, &str)]) -> Value {
    let constraint = |(left, right): &(&str, &str)| {
        json!({
            "odrl:leftOperand": { "@id": format!("cx-policy:{left}") },
            "odrl:operator": { "@id": "odrl:eq" }, "odrl:rightOperand": right,
        })
    };
    let all: Vec<_> = operands.iter().map(constraint).collect();
    json!({
        "@id": "offer", "@type": "odrl:Offer",
        "odrl:permission": { "odrl:action": { "@id": "odrl:use" }, "odrl:constraint": { "odrl:and": all } },
    })
}

const TERMS: [(&str, &str); 2] = [
    ("FrameworkAgreement", "DataExchangeGovernance:1.0"),
    ("UsagePurpose", "cx.core.industrycore:1"),
];

fn dataset(offers: Value) -> Value {
    json!({
        "@id": "push", "@type": "dcat:Dataset", "odrl:hasPolicy": offers, "cx-common:version": "2.0",
        "dct:type": { "@id": "cx-taxo:UniqueIdPushConnectToParentNotification" },
    })
}

fn catalogue(datasets: Value) -> Value {
    json!({ "@context": context(), "@type": "dcat:Catalog", "dcat:dataset": datasets })
}

#[test]
fn each_dataset_and_offer_is_checked_under_the_outer_context() {
    let datasets =
        json!([dataset(offer(&TERMS)), dataset(json!([offer(&TERMS), offer(&TERMS[1..])]))]);
    assert_eq!(
        summary(&catalogue(datasets)),
        [
            "/dcat:dataset/0 Asset",
            "/dcat:dataset/0/odrl:hasPolicy Policy",
            "/dcat:dataset/1 Asset",
            "/dcat:dataset/1/odrl:hasPolicy/0 Policy",
            "/dcat:dataset/1/odrl:hasPolicy/1 Policy invalid",
        ]
    );
    let alone = with(dataset(offer(&TERMS)), "/@context", context());
    assert_eq!(summary(&alone), [" Asset", "/odrl:hasPolicy Policy"]);
}

#[test]
fn a_fault_in_the_outer_context_shows_in_the_offer() {
    let good =
        json!([{ "@type": "dcat:Catalog", "dcat:catalog": [catalogue(dataset(offer(&TERMS)))] }]);
    assert!(reports(&good).iter().all(|report| report.diagnostics.is_empty()));
    let bad = with(good, "/0/dcat:catalog/0/@context/cx-policy", json!("https://example.com/"));
    assert_eq!(summary(&bad)[1], "/0/dcat:catalog/0/dcat:dataset/odrl:hasPolicy Policy invalid");
}

#[test]
fn a_contract_request_gives_its_policy() {
    let request = |name, value| {
        let bare =
            json!({ "@context": context(), "counterPartyAddress": "https://connector.example" });
        summary(&with(bare, name, value))
    };
    assert_eq!(request("/policy", offer(&TERMS)), ["/policy Policy"]);
    assert_eq!(request("/policy", offer(&TERMS[1..])), ["/policy Policy invalid"]);
    assert_eq!(request("/offer", json!({ "policy": offer(&TERMS) })), ["/offer/policy Policy"]);
}

fn job() -> Value {
    let filed = |name: &str, payload| json!({ "aspectType": name, "payload": example(payload) });
    json!({
        "job": { "state": "COMPLETED" },
        "shells": [example("ShellDescriptor"), { "payload": example("ShellDescriptor") }],
        "submodels": [
            filed(&model("SerialPart").id(), "SerialPart"),
            filed("urn:samm:io.catenax.pcf:7.0.0#Pcf", "Batch"),
            filed(&model("SingleLevelBomAsBuilt").id(), "SingleLevelBomAsPlanned"),
            filed("Batch", "Batch@2.0.0"),
            filed("urn:samm:io.catenax.serail_part:3.0.0#SerialPart", "SerialPart"),
        ],
    })
}

#[test]
fn a_job_gives_its_shells_and_its_payloads_by_their_aspect_type() {
    assert_eq!(
        summary(&job()),
        [
            "/shells/0 ShellDescriptor",
            "/shells/1/payload ShellDescriptor",
            "/submodels/0/payload SerialPart",
            "/submodels/2/payload SingleLevelBomAsBuilt invalid",
            "/submodels/3/payload Batch",
            "/submodels/4/payload SerialPart",
        ]
    );
    let misspelt = &reports(&job())[5].diagnostics[0];
    assert_eq!(misspelt.help, Some(format!("did you mean {}?", model("SerialPart").id())));
    let named = Validator::new(&options(json!({ "model": "SerialPart" }))).unwrap();
    assert!(named.validate_all(&job().to_string())[0].valid);
}

#[test]
fn the_chain_reads_what_an_envelope_holds() {
    let mut chain = Chain::new(Default::default()).unwrap();
    chain.add(&job().to_string(), &ChainInput::default());
    assert_eq!(chain.documents().len(), 6);
}

#[test]
fn a_map_gives_what_stands_under_each_id() {
    let (part, urn) = (example("SerialPart"), model("Batch").id());
    assert_eq!(
        summary(&json!({ "PMP/1": part, "PMP/2": 7 })),
        ["/PMP~11 SerialPart", "/PMP~12 ? invalid"]
    );
    assert_eq!(summary(&json!({ ID: [part] })), [format!("/{ID}/0 SerialPart")]);
    assert_eq!(summary(&json!({ ID: { &urn: part } })), [format!("/{ID}/{urn} Batch invalid")]);
    assert_eq!(rule_ids(&reports(&json!({ "data": part }))[0]), ["model/wrapped"]);
    assert_eq!(rule_ids(&reports(&json!({ ID: "BPNL000000000065" }))[0]), ["model/unknown"]);
}

#[test]
fn a_payload_with_an_envelopes_property_is_still_checked() {
    for (path, value) in
        [("/submodels", json!([{ "aspectType": "Pcf" }])), ("/hasPolicy", json!(true))]
    {
        let batch = with(example_with("Batch", path, value), "/catenaXId", json!("7"));
        assert_eq!(summary(&batch), [" Batch invalid"]);
    }
}

#[test]
fn no_entry_of_a_job_is_lost() {
    let job = json!({ "submodels": [
        { "aspectType": model("Batch").id(), "payload": [] },
        { "aspectType": "", "payload": example("Batch") },
    ] });
    assert_eq!(summary(&job), ["/submodels/0/payload Batch invalid", "/submodels/1/payload Batch"]);
}

#[test]
fn one_report_names_the_envelope() {
    let report = validator(None).validate(&job().to_string());
    assert!(
        report.diagnostics[0].message.ends_with("a job result of the Item Relationship Service")
    );
}

#[test]
fn convert_leaves_a_good_catalogue_as_it_is() {
    let text = catalogue(dataset(offer(&TERMS))).to_string();
    let converted = Converter::new(Default::default()).unwrap().convert_all(&text, None);
    assert_eq!((converted.ok, converted.text), (true, text));
}

#[test]
fn an_offer_within_a_mended_dataset_is_written_once() {
    let clean = with(dataset(json!([offer(&TERMS), offer(&TERMS)])), "/@context", context());
    let slipped = clean.to_string().replace("\"odrl:eq\"", "\"odrl:eq\",");
    let converted = Converter::new(Default::default()).unwrap().convert_all(&slipped, None).text;
    for text in [converted, Fixer::new(Default::default()).unwrap().fix_all(&slipped).text] {
        assert_eq!(serde_json::from_str::<Value>(&text).unwrap(), clean);
    }
}

#[test]
fn real_answers_are_opened() {
    let Some(shared) = shared() else { return };
    for (name, documents) in [
        ("catalogue-1", 2),
        ("catalogue-2", 2),
        ("irs-job-with-shells", 37),
        ("irs-job-with-submodels", 53),
    ] {
        let reports = reports(&shared.json(&format!("real/answers/{name}.json")));
        assert_eq!(reports.len(), documents, "{name}");
        assert!(reports.iter().all(|report| report.model.is_some()), "{name}");
    }
}
