//! The Simple Data Exchanger's columns and sample files.

use serde_json::json;

use crate::shared::shared;
use crate::support::*;

#[test]
fn every_published_header_is_known_and_tells_its_kind() {
    let Some(shared) = shared() else { return };
    for (family, files) in [
        ("SerialPart", &["serial-part-v1.0.0", "serial-part-v3.0.0"][..]),
        ("Batch", &["batch-v2.0.0", "batch-v3.0.0"]),
        (
            "PartTypeInformation",
            &[
                "part-as-planned",
                "part-site-information-as-planned",
                "part-type-information-v1.0.0",
            ],
        ),
        (
            "SingleLevelBomAsBuilt",
            &["single-level-bom-as-built-v1.0.0", "single-level-bom-as-built-v3.0.0"],
        ),
        (
            "SingleLevelBomAsPlanned",
            &["single-level-bom-as-planned-v1.0.1", "single-level-bom-as-planned-v3.0.0"],
        ),
        (
            "SingleLevelUsageAsBuilt",
            &["single-level-usage-as-built-v1.0.1", "single-level-usage-as-built-v3.0.0"],
        ),
    ] {
        for file in files {
            let columns = shared.json(&format!("sheets/columns/{file}.json"));
            let names: Vec<_> =
                columns["items"]["properties"].as_object().unwrap().keys().cloned().collect();
            let import = import(names.join(";"));
            assert_problems(&import, &[("", "no row")]);
            assert_eq!(import.sheets[0].model, Some(family), "{file}");
        }
    }
}

#[test]
fn the_samples_import_but_for_their_own_mistakes() {
    let Some(shared) = shared() else { return };
    let sample = |name| {
        let text = shared.text(&format!("sheets/samples/{name}.csv"));
        import_all(&[("list", text)], json!({"businessPartner": OTHER}))
    };
    for (name, family, count) in [
        ("serialPartTypization", "SerialPart", 6),
        ("partAsPlanned", "PartTypeInformation", 2),
        ("SingleLevelBoMAsPlanned", "SingleLevelBomAsPlanned", 2),
        ("singleLevelUsageAsBuilt", "SingleLevelUsageAsBuilt", 1),
    ] {
        let import = sample(name);
        assert_eq!(clean(&import).len(), count);
        assert_eq!(families(&import), vec![family; count]);
    }
    assert_problems(&sample("batch"), &[("E2", "HUR")]);
    assert_problems(&sample("partSiteInformationAsPlanned"), &[("C2", "BPNL00000003AYRE")]);
    let unknown = ["A2", "E2", "A3", "E3"].map(|cell| (cell, "no part has"));
    assert_problems(&sample("assemblyPartRelationship"), &unknown);
}
