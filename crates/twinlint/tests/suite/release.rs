//! Release 26.09: its eight URNs, and what the option changes.

use serde_json::{Value, json};
use twinlint::model::{Model, Release, models_in, resolve_in};
use twinlint::{Converter, Report, Validator};

use crate::support::*;

/// Each URN after `industry_core.`, and the version whose constraints it has.
const MODELS: [(&str, &str); 8] = [
    ("serial_part:4.0.0#SerialPart", "SerialPart@4.0.0"),
    ("batch:4.0.0#Batch", "Batch@4.0.0"),
    ("just_in_sequence_part:4.0.0#JustInSequencePart", "JustInSequencePart@4.0.0"),
    ("single_level_bom_as_built:4.0.0#SingleLevelBomAsBuilt", "SingleLevelBomAsBuilt@4.0.0"),
    ("single_level_usage_as_built:4.0.0#SingleLevelUsageAsBuilt", "SingleLevelUsageAsBuilt@4.0.0"),
    ("part_type:2.0.0#PartType", "PartTypeInformation@2.0.0"),
    ("single_level_bom_as_planned:4.0.0#SingleLevelBomAsPlanned", "SingleLevelBomAsPlanned@4.0.0"),
    (
        "single_level_usage_as_planned:3.0.0#SingleLevelUsageAsPlanned",
        "SingleLevelUsageAsPlanned@3.0.0",
    ),
];

fn urn(end: &str) -> String {
    format!("urn:samm:io.catenax.industry_core.{end}")
}

fn check(document: &Value, settings: Value) -> Report {
    Validator::new(&options(settings)).unwrap().validate(&document.to_string())
}

#[test]
fn each_urn_is_known_in_both_releases_with_its_namesakes_constraints() {
    for (end, namesake) in MODELS {
        assert!(std::ptr::eq(model(&urn(end)).shape(), model(namesake).shape()));
        for release in Release::ALL {
            let report =
                check(&example(namesake), json!({ "model": urn(end), "release": release }));
            assert_eq!((rule_ids(&report), report.model), (vec![], Some(urn(end))));
        }
    }
    for (position, model) in Model::all().enumerate() {
        assert_eq!(model.position(), position);
    }
}

#[test]
fn the_release_says_what_short_names_mean_and_what_is_mandatory() {
    for (end, namesake) in MODELS {
        for name in [namesake, model(namesake).family.name] {
            assert_eq!(resolve_in(name, Release::V26_09).unwrap().model.id(), urn(end));
            assert_ne!(model(name).id(), urn(end));
        }
    }
    let listed = models_in(Release::V26_09).into_iter().filter(|info| info.mandatory);
    let mandatory: Vec<_> = listed.filter_map(|info| info.urn).collect();
    assert_eq!(mandatory, MODELS.map(|(end, _)| urn(end)));
}

#[test]
fn detection_names_the_model_as_the_release_does() {
    let earlier = check(&example("Batch"), json!({ "release": "26.09" }));
    assert_eq!(earlier.model, Some(model("Batch@3.0.0").id()));
    let part = example("SerialPart@4.0.0");
    assert_eq!(check(&part, json!({})).model, Some(model("SerialPart@4.0.0").id()));
    let report = check(&part, json!({ "release": "26.09" }));
    assert_eq!((rule_ids(&report), report.model), (vec![], Some(urn(MODELS[0].0))));
}

#[test]
fn all_that_came_before_is_outdated() {
    for old in aspects().filter(|model| model.family.name != "TractionBatteryCode") {
        let report = check(&example(&old.id()), json!({ "model": old.id(), "release": "26.09" }));
        assert_eq!(rule_ids(&report), ["model/outdated"], "{old}");
    }
    let twin = example("ShellDescriptor");
    assert_eq!(rule_ids(&check(&twin, json!({ "release": "26.09" }))), ["submodel/outdated"]);
}

#[test]
fn every_version_converts_to_the_releases_model_and_none_goes_back() {
    let convert = |from: Model, release: Release| {
        let settings =
            json!({ "from": from.id(), "release": release, "businessPartner": "BPNL00000003AYRE" });
        Converter::new(options(settings)).unwrap().convert(&example_text(&from.id()))
    };
    for from in aspects().filter(|model| model.family.name != "PartSiteInformationAsPlanned") {
        let conversion = convert(from, Release::V26_09);
        assert!(conversion.ok, "{from}: {:#?}", conversion.missing);
        assert_eq!(conversion.to, Some(from.current_in(Release::V26_09).id()));
        assert!(!rule_ids(&conversion.report).contains(&"model/outdated"), "{from}");
    }
    for (end, _) in MODELS {
        assert_eq!(convert(model(&urn(end)), Release::V24_05).to, Some(urn(end)));
    }
}

#[test]
fn a_twin_names_the_releases_models() {
    let build = |name| {
        let settings = json!({
            "href": "https://data.example", "dspEndpoint": "https://connector.example",
            "manufacturerId": "BPNL000000000065", "release": "26.09",
        });
        twinlint::shell_descriptor(&example_text(name), &options(settings), &fresh(0))
    };
    let twin = json!(build("PartType").unwrap());
    let submodel = &twin["submodelDescriptors"][0];
    assert_eq!(submodel["semanticId"]["keys"][0]["value"], urn("part_type:2.0.0#PartType"));
    assert_eq!(submodel["idShort"], "partType");
    assert_eq!(rule_ids(&check(&twin, json!({ "release": "26.09" }))), [""; 0]);
    assert!(build("SerialPart").unwrap_err().message.contains("outdated in release 26.09"));
}

#[test]
fn the_newest_usage_is_pushed_in_the_words_of_the_api() {
    let push = push_of(&[example("SingleLevelUsageAsBuilt@4.0.0")]);
    assert!(push["content"]["listOfItems"][0]["parentItems"][0]["catenaXId"].is_string());
    assert!(!push.to_string().contains("globalAssetId"));
}
