use serde_json::{Value, json};

use crate::support::shared::shared;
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

fn test(left: &str, right: &str) -> Value {
    json!({ "odrl:leftOperand": { "@id": left }, "odrl:operator": { "@id": "odrl:eq" }, "odrl:rightOperand": right })
}

fn definition_2405(constraint: Value) -> Vec<&'static str> {
    let policy = json!({ "@type": "odrl:Set", "odrl:permission": { "odrl:action": { "odrl:type": "odrl:use" }, "odrl:constraint": constraint } });
    findings(
        json!({ "@context": { "p": "https://w3id.org/catenax/policy/" }, "@id": "x", "policy": policy }),
        "Policy",
    )
}

#[test]
fn profile_2405_tells_access_from_usage_by_the_operands() {
    let (agreement, purpose) = (
        test("p:FrameworkAgreement", "Traceability:1.0"),
        test("p:UsagePurpose", "cx.core.industrycore:1"),
    );
    assert_eq!(definition_2405(json!({ "odrl:and": [agreement, purpose] })), [""; 0]);
    assert_eq!(
        definition_2405(
            json!([agreement, { "odrl:or": [purpose, test("p:UsagePurpose", "own")] }])
        ),
        [""; 0]
    );
    assert_eq!(definition_2405(json!({ "odrl:or": [agreement, purpose] })), ["policy/required"; 2]);
    assert_eq!(definition_2405(agreement), ["policy/required"]);
    assert_eq!(
        definition_2405(json!([
            test("p:Membership", "active"),
            test("BusinessPartnerNumber", "BPNL00000003AYRE")
        ])),
        [""; 0]
    );
    assert_eq!(
        definition_2405(test("BusinessPartnerNumber", "BPNS0000000000WN")),
        ["policy/value"]
    );
    assert_eq!(definition_2405(test("q:Membership", "active")), ["policy/namespace"]);
}

#[test]
fn profile_2025_keeps_purposes_out_of_access_policies() {
    assert_eq!(
        findings(example_with("Policy", "/permission/0/action", json!("access")), "Policy"),
        ["policy/operand"]
    );
    let single = example_with(
        "Policy",
        "/permission/0/constraint/0/and/1/rightOperand",
        json!("cx.core.industrycore:1"),
    );
    assert_eq!(findings(single, "Policy"), ["policy/value"]);
}

#[test]
fn the_profiles_own_samples_are_valid() {
    let Some(shared) = shared() else { return };
    for name in [
        "2405/example_usage_policy",
        "2405/example_usage_policy_expanded",
        "2025-9/samples/access-policy",
        "2025-9/samples/usage-policy-sample",
        "2025-9/samples/usage-policy-comprehensive-sample",
        "2025-9/samples/usage-policy-individual-constraints-sample",
    ] {
        let report = validator(None).validate(&shared.text(&format!("policies/{name}.json")));
        assert!(report.valid && report.model.as_deref() == Some("Policy"), "{name}: {report:#?}");
    }
}
