//! The builders of assets, policies and contract definitions, read back as a set reads them.

use serde_json::{Value, json};
use twinlint::build::{asset, contract_definition, policy};
use twinlint::json::{Document, Json, Layout};
use twinlint::model::asset::{self as assets, AssetKind, Properties};
use twinlint::model::contract::{self, Selector};
use twinlint::model::policy::{Policy, PolicyKind};
use twinlint::{Error, ErrorCode};

use crate::support::*;

const PARTNERS: [&str; 2] = ["BPNL00000003AYRE", "BPNL000000000065"];
const STRANGER: &str = "BPNL00000003B2OM";
const BACKEND: &str = "https://backend.example/parts";

/// The text of a document on which no rule has anything to say.
fn clean(built: Result<Json, Error>, model: &str) -> String {
    let text = built.unwrap().to_text(Layout::COMPACT);
    let report = validator(None).validate(&text);
    assert_eq!((report.model.as_deref(), rule_ids(&report)), (Some(model), vec![]), "{text}");
    text
}

#[test]
fn an_asset_of_each_kind_is_clean() {
    for (given, kind) in [
        (json!({ "semanticId": "Batch" }), AssetKind::Submodel),
        (json!({ "semanticId": "urn:samm:io.catenax.pcf:7.0.0#Pcf" }), AssetKind::Submodel),
        (json!({ "kind": "registry" }), AssetKind::Registry),
        (json!({ "kind": "push", "description": "Tell us of parts" }), AssetKind::Push),
    ] {
        let mut given = given;
        (given["id"], given["baseUrl"]) = (json!("urn:uuid:a"), json!(BACKEND));
        let text = clean(asset(&options(given)), "Asset");
        let document = Document::parse(&text).unwrap();
        assert_eq!(assets::id(document.root()), Some("urn:uuid:a"));
        assert_eq!(assets::kind(document.root()), Some(kind));
        assert_eq!(assets::aspect(document.root()).is_some(), kind == AssetKind::Submodel);
    }
}

#[test]
fn an_access_policy_admits_its_partners_alone() {
    for profile in ["24.05", "2025/9"] {
        for partners in [&PARTNERS[..1], &PARTNERS] {
            let given =
                json!({ "id": "p", "kind": "access", "partners": partners, "profile": profile });
            let text = clean(policy(&options(given)), "Policy");
            let document = Document::parse(&text).unwrap();
            let read = Policy::of(document.root());
            assert_eq!((read.id(), read.kind()), (Some("p"), Some(PolicyKind::Access)));
            assert_eq!(read.profile.name(), profile);
            let audience = read.audience();
            assert!(partners.iter().all(|partner| audience.admits(partner) == Some(true)));
            assert_eq!(audience.admits(STRANGER), Some(false));
            assert_eq!(audience.partners().unwrap().len(), partners.len());
        }
    }
}

#[test]
fn a_usage_policy_has_its_purposes() {
    for profile in ["24.05", "2025/9"] {
        let purposes = ["cx.core.industrycore:1", "Recalls"];
        let given = json!({ "id": "p", "kind": "usage", "purposes": purposes, "profile": profile });
        let text = clean(policy(&options(given)), "Policy");
        let document = Document::parse(&text).unwrap();
        let read = Policy::of(document.root());
        assert_eq!((read.kind(), read.purposes()), (Some(PolicyKind::Usage), purposes.to_vec()));
    }
}

#[test]
fn an_audience_follows_the_logic_of_its_policy() {
    let test = |left: &str, operator: &str, right: Value| json!({ "leftOperand": left, "operator": operator, "rightOperand": right });
    let admits = |constraint: Value| {
        let text =
            json!({ "permission": { "action": "access", "constraint": constraint } }).to_string();
        let audience = Policy::of(Document::parse(&text).unwrap().root()).audience();
        [PARTNERS[0], STRANGER].map(|partner| audience.admits(partner))
    };
    let iri = |name: &str| format!("https://w3id.org/catenax/2025/9/policy/{name}");
    let number = |operator| test(&iri("BusinessPartnerNumber"), operator, json!([PARTNERS[0]]));
    let group = test(&iri("BusinessPartnerGroup"), "isAnyOf", json!(["gold"]));
    assert_eq!(admits(number("isNoneOf")), [Some(false), Some(true)]);
    assert_eq!(admits(json!({ "and": [number("isAnyOf"), group] })), [None, Some(false)]);
    assert_eq!(admits(json!({ "or": [number("isAnyOf"), group] })), [Some(true), None]);
    assert_eq!(admits(json!([])), [Some(true); 2]);
    // No context expands the prefix, so a connector skips the constraint.
    assert_eq!(admits(test("tx:BusinessPartnerNumber", "eq", json!(PARTNERS[0]))), [Some(true); 2]);
}

fn takes(definition: &str, id: &str) -> bool {
    let given = json!({ "id": id, "baseUrl": BACKEND, "semanticId": "Batch" });
    let text = clean(asset(&options(given)), "Asset");
    let properties = Properties::of(Document::parse(&text).unwrap().root());
    Selector::of(Document::parse(definition).unwrap().root()).takes(&properties)
}

#[test]
fn a_contract_definition_takes_its_assets_alone() {
    for assets in [&["a"][..], &["a", "b"]] {
        let given =
            json!({ "id": "c", "accessPolicy": "who", "usagePolicy": "why", "assets": assets });
        let text = clean(contract_definition(&options(given)), "ContractDefinition");
        let document = Document::parse(&text).unwrap();
        assert_eq!(contract::access_policy(document.root()).unwrap().1, "who");
        assert_eq!(contract::usage_policy(document.root()).unwrap().1, "why");
        assert_eq!(Selector::of(document.root()).ids().unwrap().len(), assets.len());
        assert!(assets.iter().all(|id| takes(&text, id)) && !takes(&text, "other"));
    }
}

#[test]
fn a_selector_compares_expanded_properties() {
    let id = "https://w3id.org/edc/v0.0.1/ns/id";
    let kind = "'http://purl.org/dc/terms/type'.'@id'";
    for (left, operator, right, is_taken) in [
        (id, "like", "batch-%", true),
        (id, "like", "%tch%20%", true),
        (id, "like", "batch-2024%4", false),
        (id, "like", "BATCH%", false),
        (id, "eq", "batch-2024", false),
        ("edc:id", "=", "batch-2024", false),
        (kind, "=", "https://w3id.org/catenax/taxonomy#Submodel", true),
        (kind, "=", "cx-taxo:Submodel", false),
    ] {
        let criterion = json!({ "operandLeft": left, "operator": operator, "operandRight": right });
        let definition = json!({ "assetsSelector": criterion }).to_string();
        assert_eq!(takes(&definition, "batch-2024"), is_taken, "{criterion}");
    }
    assert!(takes("{}", "any"));
}

#[test]
fn nothing_is_opened_by_omission_and_no_secret_is_repeated() {
    let with_url = |url| asset(&options(json!({ "id": "a", "kind": "push", "baseUrl": url })));
    for refused in [
        policy(&options(json!({ "id": "p", "kind": "access" }))),
        policy(&options(json!({ "id": "p", "kind": "access", "partners": [] }))),
        policy(&options(json!({ "id": "p", "kind": "access", "partners": ["BPNS0000000000WN"] }))),
        policy(&options(json!({ "id": "p", "kind": "usage", "partners": PARTNERS }))),
        policy(&options(json!({ "id": "p q", "kind": "usage" }))),
        contract_definition(&options(
            json!({ "id": "c", "accessPolicy": "a", "usagePolicy": "u", "assets": [] }),
        )),
        asset(&options(json!({ "id": "a", "baseUrl": BACKEND }))),
        with_url("https://me:hunter2@backend.example"),
        with_url("https://backend.example?key=hunter2"),
        with_url("ftp://me:hunter2@backend.example"),
    ] {
        let error = refused.unwrap_err();
        assert_eq!(error.code, ErrorCode::InvalidOption, "{error}");
        assert!(!error.message.contains("hunter2"));
    }
}
