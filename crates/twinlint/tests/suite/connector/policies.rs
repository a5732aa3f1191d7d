//! The rules about policies, where the connector's schema is no judge.

use serde_json::{Value, json};
use twinlint::Fixer;

use super::samples::*;
use crate::support::shared::shared;
use crate::support::*;

const AND: &str = "/permission/0/constraint/0/and";

fn findings(document: &Value) -> Vec<&'static str> {
    let report = validator(None).validate(&document.to_string());
    assert_eq!(report.model.as_deref(), Some("Policy"), "{document}");
    rule_ids(&report)
}

fn fixed(document: &Value) -> Value {
    let fixer = Fixer::new(options(json!({}))).unwrap();
    serde_json::from_str(&fixer.fix(&document.to_string()).text).unwrap()
}

fn equals(left: &str, right: &str) -> Value {
    json!({ "odrl:leftOperand": { "@id": left }, "odrl:operator": { "@id": "odrl:eq" }, "odrl:rightOperand": right })
}

fn definition_2405(constraint: Value) -> Value {
    let policy = json!({ "@type": "odrl:Set", "odrl:permission": { "odrl:action": { "odrl:type": "odrl:use" }, "odrl:constraint": constraint } });
    let context =
        json!({ "p": "https://w3id.org/catenax/policy/", "odrl": "http://www.w3.org/ns/odrl/2/" });
    json!({ "@context": context, "@id": "x", "policy": policy })
}

#[test]
fn profile_2405_tells_access_from_usage_by_the_operands() {
    let agreement = equals("p:FrameworkAgreement", "Traceability:1.0");
    let purpose = equals("p:UsagePurpose", "cx.core.industrycore:1");
    let (member, partner) = (equals("p:Membership", "active"), "BPNL00000003AYRE");
    for (constraint, expected) in [
        (json!({ "odrl:and": [agreement, purpose] }), &[][..]),
        (json!([agreement, { "odrl:or": [purpose, equals("p:UsagePurpose", "own")] }]), &[]),
        (json!({ "odrl:or": [agreement, purpose] }), &["policy/required"; 2]),
        (agreement, &["policy/required"]),
        (json!([member, equals("BusinessPartnerNumber", partner)]), &[]),
        (equals("BusinessPartnerNumber", "BPNS0000000000WN"), &["policy/value"]),
        (equals("p:BusinessPartnerNumber", partner), &["policy/foreign-operand"]),
        (equals("q:Membership", "active"), &["policy/namespace"]),
    ] {
        assert_eq!(findings(&definition_2405(constraint.clone())), expected, "{constraint}");
    }
}

#[test]
fn a_framework_agreement_is_a_published_one() {
    let purpose = equals("p:UsagePurpose", "cx.core.industrycore:1");
    for (name, is_right) in [
        ("DataExchangeGovernance:1.0", true),
        ("traceability:1.0", true),
        ("Tracability:1.0", false),
        ("Traceability:1", false),
        ("Weather:1.0", false),
        ("active", false),
    ] {
        let policy = definition_2405(json!([equals("p:FrameworkAgreement", name), purpose]));
        assert_eq!(findings(&policy), ["policy/value"][usize::from(is_right)..], "{name}");
    }
}

#[test]
fn a_slip_that_opens_an_offer_is_one_finding_with_a_fix_in_both_profiles() {
    let newer = policy_with("access", &json!({ "and": [partners()] }));
    let older = definition_2405(equals("p:Membership", "active"));
    for (policy, right, wrong, rule) in [
        (&newer, "\"constraint\"", "\"constraints\"", "policy/dropped-key"),
        (&newer, "\"permission\"", "\"permissions\"", "policy/dropped-key"),
        (&newer, "\"and\"", "\"AND\"", "policy/dropped-key"),
        (&newer, "leftOperand", "leftoperand", "policy/dropped-key"),
        (&newer, "\"access\"", "\"Access\"", "policy/action"),
        (&older, "odrl:constraint", "odrl:constraints", "policy/dropped-key"),
        (&older, "odrl:use", "odrl:USE", "policy/action"),
        (&older, "odrl:Set", "odrl:Offer", "policy/type"),
        (&older, r#"{"@id":"p:Membership"}"#, r#""p:Membership""#, "policy/unexpanded"),
    ] {
        let slipped = serde_json::from_str(&policy.to_string().replace(right, wrong)).unwrap();
        assert_eq!(findings(&slipped), [rule], "{wrong}");
        assert_eq!(&fixed(&slipped), policy);
    }
}

#[test]
fn a_constraint_in_the_wrong_object_is_dropped_too() {
    let mut policy =
        with(policy_with("access", &partners()), "/permission/0/constraint", Value::Null);
    policy["constraint"] = json!([partners()]);
    assert_eq!(findings(&policy), ["policy/dropped-key"]);
}

#[test]
fn no_fix_gives_two_keys_one_name() {
    for (first, second, rule) in [
        ("constraint", "odrl:constraint", "policy/structure"),
        ("constraints", "Constraint", "policy/dropped-key"),
    ] {
        let member = test("Membership", "eq", json!("active"));
        let permission = json!({ "action": "access", first: [partners()], second: [member] });
        let policy = example_with("Policy", "/permission/0", permission);
        assert!(findings(&policy).contains(&rule), "{policy}");
        assert_eq!(fixed(&policy)["permission"][0].as_object().unwrap().len(), 3);
    }
}

#[test]
fn an_offer_in_a_catalogue_is_a_usage_policy() {
    let member = definition_2405(equals("p:Membership", "active"));
    let newer = policy_with("access", &test("Membership", "eq", json!("active")));
    for (context, mut offer, expected) in [
        (&member["@context"], member["policy"].clone(), &["policy/required"][..]),
        (&member["@context"], json!({}), &["policy/required"]),
        (
            &newer["@context"],
            with(newer.clone(), "/@context", Value::Null),
            &["policy/action", "policy/required"],
        ),
    ] {
        offer["@type"] = json!("Offer");
        let request = json!({ "@context": context, "@type": "ContractRequest", "policy": offer });
        assert_eq!(
            rule_ids(&validator(None).validate_all(&request.to_string())[0]),
            expected,
            "{request}"
        );
    }
}

#[test]
fn a_difference_of_form_alone_is_a_warning_with_a_safe_fix() {
    let single =
        example_with("Policy", &format!("{AND}/1/rightOperand"), json!("cx.core.industrycore:1"));
    for policy in [single, loosely_written()] {
        let found = findings(&policy);
        assert!(!found.is_empty() && found.iter().all(|rule| *rule == "policy/form"), "{found:?}");
        assert_eq!(fixed(&policy), example("Policy"));
    }
    let listed = example("Policy").pointer(AND).unwrap().clone();
    let unjoined = example_with("Policy", "/permission/0/constraint", listed);
    assert_eq!(findings(&unjoined), ["policy/connector"]);
    assert_eq!(fixed(&unjoined), example("Policy"));
}

#[test]
fn profile_2025_keeps_access_and_usage_apart() {
    assert_eq!(
        findings(&example_with("Policy", "/permission/0/action", json!("access"))),
        ["policy/operand"]
    );
    let prohibition = whole_usage_policy()["prohibition"].clone();
    assert_eq!(
        findings(&with(policy_with("access", &partners()), "/prohibition", prohibition)),
        ["policy/section"]
    );
    assert_eq!(
        findings(&with(whole_usage_policy(), "/permission", Value::Null)),
        ["policy/required"]
    );
}

#[test]
fn the_connectors_own_operand_is_a_warning_in_an_access_policy_alone() {
    let since = test("inForceDate", "gteq", json!("2030-01-01T00:00:00Z"));
    assert_eq!(findings(&policy_with("access", &since)), ["policy/profile-schema"]);
    assert!(findings(&policy_with("permission", &since)).contains(&"policy/operand"));
}

#[test]
fn the_profiles_own_samples_are_valid_but_for_values_that_its_schema_refuses() {
    let Some(shared) = shared() else { return };
    let restriction = "/prohibition/0/constraint/0/and/0/rightOperand";
    for (name, errors) in [
        ("2405/example_usage_policy", vec![]),
        ("2405/example_usage_policy_expanded", vec![]),
        ("2025-9/samples/access-policy", vec![]),
        ("2025-9/samples/usage-policy-individual-constraints-sample", vec![]),
        ("2025-9/samples/usage-policy-sample", vec![format!("{AND}/2/rightOperand")]),
        (
            "2025-9/samples/usage-policy-comprehensive-sample",
            vec![format!("{restriction}/0"), format!("{restriction}/1")],
        ),
    ] {
        let report = validator(None).validate(&shared.text(&format!("policies/{name}.json")));
        assert_eq!(report.model.as_deref(), Some("Policy"));
        assert_eq!(error_paths(&report), errors, "{name}: {report:#?}");
    }
}
