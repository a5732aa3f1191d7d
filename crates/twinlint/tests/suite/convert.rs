//! The decisions of `docs/migration.md`, one by one.

use serde_json::{Value, json};
use twinlint::{ChangeKind, Conversion, Converter, ErrorCode};

use crate::support::*;

const PARTNER: &str = "BPNL00000003AYRE";
const CHILD: &str = "urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02";

pub fn convert_with(document: &Value, settings: Value, others: &[Value]) -> (Conversion, Value) {
    let mut converter = Converter::new(options(settings)).unwrap();
    others.iter().for_each(|other| converter.learn(&other.to_string()).unwrap());
    let conversion = converter.convert(&document.to_string());
    let output = serde_json::from_str(&conversion.text).unwrap();
    (conversion, output)
}

pub fn convert(document: &Value, settings: Value) -> (Conversion, Value) {
    convert_with(document, settings, &[])
}

pub fn paths_of(conversion: &Conversion, kind: ChangeKind) -> Vec<&str> {
    conversion
        .changes
        .iter()
        .filter(|change| change.kind == kind)
        .map(|change| change.path.as_str())
        .collect()
}

pub fn missing(conversion: &Conversion) -> Vec<(&str, &str)> {
    conversion
        .missing
        .iter()
        .map(|entry| (entry.path.as_str(), entry.option.unwrap_or_default()))
        .collect()
}

#[test]
fn every_version_reaches_the_mandatory_and_the_latest_one() {
    for from in aspects() {
        let settings =
            |to: Value| json!({ "from": from.id(), "to": to, "businessPartner": PARTNER });
        let (conversion, _) = convert(&example(&from.id()), settings(json!(null)));
        assert!(conversion.ok, "{from}: {conversion:#?}");
        if from.family.name == "PartSiteInformationAsPlanned" {
            continue;
        }
        let expected =
            if from.is_outdated() { from.family.current().default_model() } else { from };
        assert_eq!(conversion.to, Some(expected.id()));
        let (latest, _) = convert(&example(&from.id()), settings(json!("latest")));
        assert_eq!(latest.to, Some(from.family.current().newest().id()));
        assert!(latest.ok, "{from}: {:#?}", latest.missing);
    }
}

#[test]
fn a_time_without_a_zone_gets_the_offset_or_an_assumption() {
    const DATE: &str = "/manufacturingInformation/date";
    let part = example_with("SerialPart@1.0.1", DATE, json!("2022-02-04T14:48:54"));
    let (assumed, output) =
        convert(&part, json!({ "to": "SerialPart", "classificationStandard": "Own" }));
    assert_eq!(output.pointer(DATE).unwrap(), "2022-02-04T14:48:54Z");
    assert_eq!(paths_of(&assumed, ChangeKind::Assumed), [DATE]);
    let (told, output) = convert(
        &part,
        json!({ "to": "SerialPart", "utcOffset": "+01:00", "classificationStandard": "Own", "assume": false }),
    );
    assert!(told.ok);
    assert_eq!(output.pointer(DATE).unwrap(), "2022-02-04T14:48:54+01:00");
    assert_eq!(
        output["partTypeInformation"]["partClassification"],
        json!([{ "classificationStandard": "Own", "classificationID": "component" }])
    );
    let (refused, _) = convert(&part, json!({ "to": "SerialPart", "assume": false }));
    assert_eq!(
        missing(&refused),
        [
            (DATE, "utcOffset"),
            (
                "/partTypeInformation/partClassification/0/classificationStandard",
                "classificationStandard"
            )
        ]
    );
}

#[test]
fn forbidden_keys_are_mended_or_made_custom() {
    let keys = |model: &str, given: &[&str]| -> Vec<String> {
        let ids = given.iter().map(|key| json!({ "key": key, "value": "7" })).collect();
        let (_, output) =
            convert(&example_with(model, "/localIdentifiers", ids), json!({ "from": model }));
        output["localIdentifiers"]
            .as_array()
            .unwrap()
            .iter()
            .map(|id| id["key"].as_str().unwrap().to_owned())
            .collect()
    };
    assert_eq!(
        keys("SerialPart@1.0.1", &["BatchID", "manufacturerPartId"]),
        ["batchId", "customKey:manufacturerPartId"]
    );
    assert_eq!(keys("Batch@1.0.2", &["partInstanceId"]), ["batchId", "customKey:customerPartId"]);
    assert_eq!(
        keys("Batch@2.0.0", &["batchId", "partInstanceId"]),
        ["batchId", "customKey:partInstanceId"]
    );
}

#[test]
fn a_partner_is_never_invented() {
    let bom = example("AssemblyPartRelationship@1.1.1");
    let partner = |settings, others: &[Value]| {
        convert_with(&bom, settings, others).1["childItems"][0]["businessPartner"].clone()
    };
    assert_eq!(
        missing(&convert(&bom, json!({})).0),
        [("/childItems/0/businessPartner", "businessPartner")]
    );
    assert_eq!(partner(json!({ "businessPartner": PARTNER }), &[]), PARTNER);
    assert_eq!(partner(json!({ "businessPartner": { CHILD: PARTNER } }), &[]), PARTNER);
    let child = example_with("SerialPart", "/catenaXId", json!(CHILD));
    assert_eq!(
        partner(json!({ "businessPartner": PARTNER }), std::slice::from_ref(&child)),
        "BPNL000000000065"
    );
    let rival = with(child.clone(), "/localIdentifiers/0/value", json!(PARTNER));
    assert_eq!(partner(json!({}), &[child, rival]), json!(null));
}

#[test]
fn a_unit_is_unwrapped_but_never_swapped() {
    let converted = |unit| {
        let bom = example_with(
            "SingleLevelBomAsBuilt@2.0.0",
            "/childItems/0/quantity/measurementUnit",
            unit,
        );
        convert(&bom, json!({ "from": "SingleLevelBomAsBuilt@2.0.0" }))
    };
    let (_, output) =
        converted(json!({ "datatypeURI": "urn:bamm:x#curie", "lexicalValue": "litre" }));
    assert_eq!(output["childItems"][0]["quantity"]["unit"], "unit:litre");
    let (conversion, output) = converted(json!("unit:percent"));
    assert_eq!(missing(&conversion), [("/childItems/0/quantity/unit", "values")]);
    assert_eq!(output["childItems"][0]["quantity"]["unit"], "unit:percent");
}

#[test]
fn nested_parents_come_to_stand_beside_their_customers() {
    let (conversion, output) = convert(&example("SingleLevelUsageAsBuilt@2.0.0"), json!({}));
    assert_eq!(output["customers"], json!([PARTNER]));
    assert_eq!(output["parentItems"][0]["businessPartner"], PARTNER);
    assert_eq!(
        paths_of(&conversion, ChangeKind::Assumed),
        ["/parentItems/0/isOnlyPotentialParent"]
    );
}

#[test]
fn planned_sites_are_merged_into_their_part() {
    let sites = example("PartSiteInformationAsPlanned");
    let (conversion, output) =
        convert_with(&example("PartAsPlanned@1.0.1"), json!({}), std::slice::from_ref(&sites));
    assert!(conversion.ok);
    assert_eq!(
        output["partSitesInformationAsPlanned"][0]["function"],
        sites["sites"][0]["function"]
    );
}

#[test]
fn a_choice_between_built_and_planned_is_an_assumption() {
    let bom =
        example_with("SingleLevelBomAsBuilt@2.0.0", "/childItems/0/hasAlternatives", json!(null));
    assert_eq!(
        paths_of(&convert(&bom, json!({})).0, ChangeKind::Assumed),
        ["", "/childItems/0/hasAlternatives"]
    );
    assert_eq!(
        missing(&convert(&bom, json!({ "assume": false })).0),
        [("/childItems/0/hasAlternatives", "assume"), ("", "from")]
    );
}

#[test]
fn order_spelling_and_unknown_properties_stay() {
    let text = example_text("SingleLevelBomAsBuilt@2.0.0")
        .replace("\": 1,", "\": 1.50, \"lot\": 12345678901234567890123,");
    let output = Converter::new(Default::default()).unwrap().convert(&text).text;
    let without_space: String = output.split_whitespace().collect();
    assert!(
        without_space
            .contains(r#"{"value":1.50,"lot":12345678901234567890123,"unit":"unit:piece"}"#),
        "{output}"
    );
}

#[test]
fn a_record_that_fails_is_kept() {
    let text = format!(
        "{0}\n{{\"cut\n{1}\n{0}\n",
        example("Batch@2.0.0"),
        example("AssemblyPartRelationship")
    );
    let all = Converter::new(Default::default()).unwrap().convert_all(&text, None);
    assert_eq!(
        all.conversions.iter().map(|conversion| conversion.ok).collect::<Vec<_>>(),
        [true, false, false, true]
    );
    let same: Vec<_> =
        text.lines().zip(all.text.lines()).map(|(before, after)| before == after).collect();
    assert_eq!(same, [false, true, true, false]);
}

#[test]
fn bad_options_are_refused() {
    for (settings, code) in [
        (json!({ "utcOffset": "CET" }), ErrorCode::InvalidOption),
        (json!({ "businessPartner": "ACME" }), ErrorCode::InvalidOption),
        (json!({ "from": "Batch", "to": "SerialPart" }), ErrorCode::InvalidOption),
        (json!({ "to": "SerialPart@3.1.0" }), ErrorCode::UnknownModel),
    ] {
        assert_eq!(Converter::new(options(settings)).err().map(|error| error.code), Some(code));
    }
}
