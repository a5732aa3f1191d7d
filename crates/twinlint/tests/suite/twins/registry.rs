//! Twins as the Tractus-X registry takes them and gives them back.

use serde_json::{Value, json};
use twinlint::model::{Model, meant_by};
use twinlint::{Fixer, Report, explain_lookup, lookup_query, specific_asset_ids};

use crate::support::shared::shared;
use crate::support::*;

const INFORMATION: &str = "/submodelDescriptors/0/endpoints/0/protocolInformation";
const PARTNERS: [&str; 2] = ["BPNL00000003AYRE", "BPNL000000000065"];

fn check(twin: &Value) -> Report {
    validator(None).validate(&twin.to_string())
}

fn fixed(twin: &Value) -> Value {
    let text = Fixer::new(Default::default()).unwrap().fix(&format!("{twin:#}")).text;
    serde_json::from_str(&text).unwrap()
}

#[test]
fn what_the_registry_leaves_empty_is_a_warning_with_a_safe_fix() {
    let clean = example_with("ShellDescriptor", "/idShort", json!(null));
    let mut twin = clean.clone();
    twin["idShort"] = json!(null);
    twin["submodelDescriptors"][0]["supplementalSemanticId"] = json!([]);
    for entry in twin["specificAssetIds"].as_array_mut().unwrap() {
        entry["supplementalSemanticIds"] = json!([]);
    }
    let report = check(&twin);
    assert_eq!((report.valid, rule_ids(&report)), (true, vec!["twin/empty-value"; 7]));
    assert_eq!(fixed(&twin), clean);
}

#[test]
fn a_filtered_view_may_name_no_partner_but_a_semantic_id_must_name_a_model() {
    const SUBJECT: &str = "/specificAssetIds/1/externalSubjectId";
    let twin = example_with("ShellDescriptor", &format!("{SUBJECT}/keys"), json!([]));
    assert_eq!((check(&twin).valid, rule_ids(&check(&twin))), (true, vec!["twin/empty-value"]));
    assert_eq!(fixed(&twin), example_with("ShellDescriptor", SUBJECT, json!(null)));
    let unnamed =
        example_with("ShellDescriptor", "/submodelDescriptors/0/semanticId/keys", json!([]));
    assert_eq!(rule_ids(&check(&unnamed)), ["shape/empty"]);
}

#[test]
fn other_empty_lists_stay_errors_and_are_mended() {
    let twin = example_with("ShellDescriptor", "/extensions", json!([]));
    assert_eq!(error_paths(&check(&twin)), ["/extensions"]);
    assert_eq!(fixed(&twin), example("ShellDescriptor"));
}

#[test]
fn an_endpoint_has_the_fixed_values() {
    for (name, value, rule, is_safe) in [
        ("endpointProtocolVersion", json!(null), "submodel/protocol-version", true),
        ("endpointProtocolVersion", json!(["1.1", "2"]), "submodel/fixed-value", false),
        ("endpointProtocolVersion", json!([]), "submodel/fixed-value", false),
        ("endpointProtocolVersion", json!("1.1"), "shape/type", true),
        ("endpointProtocol", json!("https"), "submodel/fixed-value", true),
        ("endpointProtocol", json!("MQTT"), "submodel/fixed-value", false),
        ("endpointProtocol", json!(null), "submodel/unnamed-protocol", true),
        ("subprotocolBodyEncoding", json!("base64"), "submodel/fixed-value", false),
        ("subprotocolBodyEncoding", json!(null), "submodel/unnamed-protocol", true),
    ] {
        let twin = example_with("ShellDescriptor", &format!("{INFORMATION}/{name}"), value);
        assert_eq!(rule_ids(&check(&twin)), [rule], "{name}");
        assert_eq!(fixed(&twin), if is_safe { example("ShellDescriptor") } else { twin }, "{name}");
    }
}

#[test]
fn convert_supplies_the_fixed_values() {
    let twin = example_with(
        "ShellDescriptor",
        &format!("{INFORMATION}/endpointProtocolVersion"),
        json!(null),
    );
    let twin = with(twin, &format!("{INFORMATION}/endpointProtocol"), json!("HTTPS"));
    let conversion =
        twinlint::Converter::new(Default::default()).unwrap().convert(&twin.to_string());
    assert_eq!(
        serde_json::from_str::<Value>(&conversion.text).unwrap(),
        example("ShellDescriptor")
    );
    assert_eq!((conversion.ok, conversion.changes.len()), (true, 2));
}

#[test]
fn a_misspelt_version_is_missed_too() {
    let text = example_text("ShellDescriptor")
        .replace("endpointProtocolVersion", "endpointProtocolVersions");
    let report = validator(None).validate(&text);
    assert_eq!(error_paths(&report), [format!("{INFORMATION}/endpointProtocolVersion")]);
}

#[test]
fn a_language_has_one_description() {
    let text = |language, text| json!({ "language": language, "text": text });
    for path in ["/description", "/submodelDescriptors/0/description"] {
        let described =
            |second| example_with("ShellDescriptor", path, json!([text("en", "Pump"), second]));
        assert!(check(&described(text("de", "Pumpe"))).diagnostics.is_empty());
        assert_eq!(
            error_paths(&check(&described(text("en", "Cooler")))),
            [format!("{path}/1/language")]
        );
        assert!(check(&fixed(&described(text("en", "Pump")))).valid);
    }
}

#[test]
fn joined_partners_share_each_entry() {
    let settings = options(json!({ "visibleTo": PARTNERS, "joinPartners": true }));
    let ids = json!(specific_asset_ids(&example_text("SerialPart"), &settings).unwrap());
    assert_eq!(ids.as_array().unwrap().len(), 6);
    assert_eq!(ids[5]["externalSubjectId"]["keys"][1]["value"], PARTNERS[1]);
    assert!(
        check(&example_with("ShellDescriptor", "/specificAssetIds", ids)).diagnostics.is_empty()
    );
}

#[test]
fn entries_of_one_id_are_judged_by_who_sees_them() {
    let ([a, b], public) = (PARTNERS, "PUBLIC_READABLE");
    for (audiences, rules) in [
        (vec![vec![a, public]], vec![]),
        (vec![vec![a], vec![b]], vec!["twin/entry-per-partner"]),
        (vec![vec![a], vec![public]], vec!["twin/seen-twice"]),
        (vec![vec![public], vec![b]], vec!["twin/seen-twice"]),
        (vec![vec![a], vec![b, a]], vec!["twin/seen-twice"]),
        (vec![vec![a, b], vec![b, a]], vec!["twin/repeated-id"]),
    ] {
        let mut twin = example("ShellDescriptor");
        let entries = twin["specificAssetIds"].as_array_mut().unwrap();
        let entry = entries.remove(1);
        entries.extend(audiences.iter().map(|partners| {
            let subjects = json!(twinlint::model::descriptor::reference_to_all(partners));
            with(entry.clone(), "/externalSubjectId", subjects)
        }));
        assert_eq!(rule_ids(&check(&twin)), rules, "{audiences:?}");
    }
}

#[test]
fn a_lookups_name_has_at_most_64_characters() {
    let ids = |length| json!({ "n".repeat(length): "7" }).to_string();
    assert!(lookup_query(&ids(64)).is_ok());
    assert!(lookup_query(&ids(65)).unwrap_err().message.contains("at most 64"));
    let url = format!(r#"?assetIds={{"name":"{}","value":"7"}}"#, "n".repeat(65));
    assert!(
        explain_lookup(&url).unwrap().problems.iter().any(|problem| problem.contains("at most 64"))
    );
}

#[test]
fn a_misspelt_urn_of_ours_gets_one_error_that_names_the_right_one() {
    let urn = model("SerialPart").id();
    for (right, wrong) in [
        ("serial_part", "serail_part"),
        ("serial_part", "serialpart"),
        ("serial_part", "SerialPart"),
        ("catenax", "catena-x"),
        ("catenax", "catneax"),
        ("samm", "sam"),
        ("#SerialPart", "#SerialPrat"),
        ("#SerialPart", "#Batch"),
        ("3.0.0", "3.0"),
    ] {
        let text = example_text("ShellDescriptor").replace(&urn, &urn.replace(right, wrong));
        let report = validator(None).validate(&text);
        assert_eq!(rule_ids(&report), ["submodel/semantic-id"], "{wrong}");
        assert_eq!(report.diagnostics[0].help, Some(format!("did you mean {urn}?")));
    }
    for model in Model::all().filter(|model| model.family.is_aspect()) {
        assert_eq!(meant_by(&model.id().replace("io.catenax", "io.catenx")), Some(model));
    }
}

#[test]
fn no_other_model_is_taken_for_a_slip() {
    let Some(shared) = shared() else { return };
    let families = shared.folders("other-models");
    assert_eq!(families.len(), 93);
    for folder in families.iter().flat_map(|family| shared.folders(family)) {
        let schema = shared.json(&format!("{folder}/schema.json"));
        let named = schema["x-samm-aspect-model-urn"].as_str().map(str::to_owned);
        let urn = named.unwrap_or_else(|| {
            folder.replace("other-models/", "urn:samm:io.catenax.").replace('/', ":")
        });
        assert_eq!(meant_by(&urn), None, "{urn}");
    }
}
