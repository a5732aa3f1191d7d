//! The rules about assets and contract definitions. Those about policies have files of their own.

mod mutants;
mod oracle;
mod policies;
mod samples;

use serde_json::{Value, json};

use crate::support::*;

fn findings(document: Value, model: &str) -> Vec<&'static str> {
    let report = validator(None).validate(&document.to_string());
    assert_eq!(report.model.as_deref(), Some(model), "{document}");
    rule_ids(&report)
}

#[test]
fn prefixes_mean_what_the_context_says() {
    let asset = |context: Value| {
        let properties = json!({
            "type": "HttpData", "a:type": { "@id": "https://w3id.org/catenax/taxonomy#Submodel" }, "b:version": "3.0",
            "https://admin-shell.io/aas/3/0/HasSemantics/semanticId": { "@id": "urn:samm:io.catenax.batch:3.0.0#Batch" },
        });
        findings(
            json!({ "@context": context, "@id": "batches", "edc:properties": properties }),
            "Asset",
        )
    };
    assert_eq!(
        asset(
            json!([{ "a": "http://purl.org/dc/terms/" }, { "b": "https://w3id.org/catenax/ontology/common#" }])
        ),
        [""; 0]
    );
    assert_eq!(asset(json!({ "a": "http://purl.org/dc/terms/" })), ["asset/namespace"]);
    assert_eq!(
        asset(
            json!(["https://context.example/never-fetched", { "a": "http://purl.org/dc/terms/" }])
        ),
        [""; 0]
    );
}

#[test]
fn the_kits_form_is_checked_by_its_own_rules() {
    let properties = json!({ "asset:prop:type": "notification.trace.uniqueidpush", "asset:prop:notificationtype": "uniqueidpush", "asset:prop:notificationmethod": "send" });
    assert_eq!(
        findings(json!({ "asset": { "properties": properties } }), "Asset"),
        ["asset/outdated-form", "asset/kind"]
    );
}

#[test]
fn an_asset_of_another_use_case_gets_one_warning() {
    for kind in [
        json!({ "@id": "https://types.example/Weather" }),
        json!({ "@id": "cx-taxo:PcfExchange" }),
        json!("weather"),
    ] {
        let asset = example_with("Asset", "/properties", json!({ "dct:type": kind, "version": 7 }));
        assert_eq!(findings(asset, "Asset"), ["asset/foreign"], "{kind}");
    }
    let untyped =
        example_with("Asset", "/properties", json!({ "type": "data", "cx-common:version": "2.0" }));
    assert_eq!(findings(untyped, "Asset"), ["asset/kind"]);
}

#[test]
fn an_address_reaches_the_backend() {
    for (path, value, expected) in [
        ("", json!("https://backend.example"), &["asset/address"][..]),
        ("", json!({ "type": "AmazonS3", "bucketName": "parts" }), &[]),
        ("/type", json!(null), &["asset/address"]),
        ("/type", json!("httpdata"), &["asset/address"]),
        ("/baseUrl", json!(""), &["asset/address"]),
        ("/baseUrl", json!("{{ _.backend }}"), &["asset/address"]),
        ("/proxyBody", json!(true), &["asset/proxy"]),
        ("/proxyMethod", json!(null), &["asset/proxy"]),
    ] {
        let asset = example_with("Asset", &format!("/dataAddress{path}"), value.clone());
        assert_eq!(findings(asset, "Asset"), expected, "{path}: {value}");
    }
    let mut submodel = example_with("Asset", "/properties/dct:type/@id", json!("cx-taxo:Submodel"));
    submodel["dataAddress"]["proxyPath"] = json!("true");
    assert_eq!(findings(submodel.clone(), "Asset"), ["asset/semantic-id"]);
    submodel["dataAddress"]["proxyPath"] = json!("false");
    assert_eq!(findings(submodel, "Asset"), ["asset/proxy", "asset/semantic-id"]);
}

#[test]
fn a_contract_definition_names_two_policies_and_selects_assets() {
    let criterion = "/assetsSelector/0";
    for (path, value, expected) in [
        ("/accessPolicyId".to_owned(), json!(""), &["contract/policy-id"][..]),
        ("/accessPolicyId".to_owned(), json!(["a", "b"]), &["contract/policy-id"]),
        ("/assetsSelector".to_owned(), json!(null), &["contract/open"]),
        (
            "/assetsSelector".to_owned(),
            example("ContractDefinition")["assetsSelector"][0].clone(),
            &[],
        ),
        ("/@context/@vocab".to_owned(), json!("https://example.org/"), &["contract/dropped-key"]),
        (criterion.to_owned(), json!("serial-parts"), &["contract/criterion"]),
        (format!("{criterion}/operandRight"), json!(null), &["contract/criterion"]),
        (format!("{criterion}/operandRight"), json!([]), &["contract/criterion"]),
        (format!("{criterion}/operandRight"), json!(["a", "b"]), &["contract/criterion"]),
        (format!("{criterion}/operator"), json!("like"), &[]),
        (format!("{criterion}/operandLeft"), json!("id"), &["contract/property"]),
        (
            format!("{criterion}/operandLeft"),
            json!("http://w3id.org/edc/v0.0.1/ns/id"),
            &["contract/property"],
        ),
        (format!("{criterion}/operandLeft"), json!("'http://purl.org/dc/terms/type'.'@id'"), &[]),
    ] {
        let definition = example_with("ContractDefinition", &path, value.clone());
        assert_eq!(findings(definition, "ContractDefinition"), expected, "{path}: {value}");
    }
}
