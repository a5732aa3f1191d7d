//! Policies under profile 2025/9, to put constraints into.

use serde_json::{Value, json};

use crate::support::{example, with};

pub const PLACES: [&str; 4] = ["access", "permission", "prohibition", "obligation"];

pub fn test(left: &str, operator: &str, right: Value) -> Value {
    json!({ "leftOperand": left, "operator": operator, "rightOperand": right })
}

pub fn partners() -> Value {
    test("BusinessPartnerNumber", "isAnyOf", json!(["BPNL00000003AYRE"]))
}

/// A policy that is right but for, at most, this constraint in this place.
pub fn policy_with(place: &str, constraint: &Value) -> Value {
    let mut policy = example("Policy");
    let rule = |action| json!([{ "action": action, "constraint": [constraint] }]);
    match place {
        "access" => policy["permission"] = rule("access"),
        "permission" => {
            let joined = policy["permission"][0]["constraint"][0]["and"].as_array_mut().unwrap();
            if !joined.contains(constraint) {
                joined.push(constraint.clone());
            }
        }
        section => policy[section] = rule("use"),
    }
    policy
}

pub fn whole_usage_policy() -> Value {
    let forbidden = test("UsageRestriction", "isAllOf", json!(["cx.thirdParty.forbidden:1"]));
    let end = test("DataProvisioningEndDate", "eq", json!("2030-12-31T23:59:59Z"));
    let obligation = policy_with("obligation", &end)["obligation"].clone();
    with(policy_with("prohibition", &forbidden), "/obligation", obligation)
}

/// The example policy, with each liberty that JSON-LD allows.
pub fn loosely_written() -> Value {
    let mut agreement =
        test("cx-policy:FrameworkAgreement", "odrl:eq", json!(["DataExchangeGovernance:1.0"]));
    agreement["@type"] = json!("Constraint");
    let purpose = json!({ "odrl:leftOperand": { "@id": "cx-policy:UsagePurpose" }, "operator": { "@id": "odrl:isAnyOf" }, "rightOperand": "cx.core.industrycore:1" });
    let permission =
        json!({ "action": "odrl:use", "constraint": { "and": [agreement, purpose, purpose] } });
    with(with(example("Policy"), "/permission", permission), "/prohibition", json!([]))
}
