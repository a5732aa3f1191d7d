use serde_json::json;
use twinlint_sheets::{ImportOptions, Importer};

use crate::support::*;

const ROW: &str = "S-1;P;Pump;2025-03-11";

#[test]
fn any_order_case_and_spacing() {
    let expected = clean(&import(format!("{HEADER}\n{ROW}")));
    for sheet in [
        "Manufacturing Date *; NAME_AT_MANUFACTURER ;manufacturer-part-id;Part Instance ID\n2025-03-11;Pump;P;S-1".to_owned(),
        format!("localIdentifiers.partInstanceId;partTypeInformation.manufacturerPartId;nameAtManufacturer;manufacturingInformation/date\n{ROW}"),
    ] {
        assert_eq!(clean(&import(sheet)), expected);
    }
}

#[test]
fn an_unknown_column_is_reported() {
    let sheet = format!("{HEADER};custommer;Remark\n{ROW};{OTHER};new");
    let import = import(&sheet);
    assert_problems(&import, &[("E1", "\"custommer\" is not known"), ("F1", "\"Remark\"")]);
    assert_eq!(import.problems[0].help.as_deref(), Some("did you mean customer?"));
    assert!(import.ok && !import_all(&[("list", sheet)], json!({"strict": true})).ok);
}

#[test]
fn own_headers_are_mapped() {
    let sheet = format!("Teileliste\nSeriennr.;Artikel;Name;Datum;Notiz;Linie\n{ROW};neu;4");
    assert!(!import(&sheet).ok);
    assert_eq!(import(&sheet).sheets[0].columns.len(), 6);
    let columns = json!({"seriennr": "partInstanceId", "Artikel": "manufacturer_part_id", "Name": "nameAtManufacturer",
        "Datum": "date", "Notiz": "", "Linie": "customKey:line"});
    let parts = clean(&import_all(&[("list", &sheet)], json!({"columns": columns})));
    assert_eq!(parts[0]["localIdentifiers"][2], json!({"key": "customKey:line", "value": "4"}));
}

#[test]
fn bad_options_are_refused() {
    for (options, words) in [
        (json!({"columns": {"Nr": "partInstanzId"}}), "did you mean partInstanceId?"),
        (json!({"model": "ShellDescriptor"}), "no sheet for"),
        (json!({"encoding": "klingon"}), "no encoding"),
        (json!({"manufacturerId": "ACME"}), "ACME"),
    ] {
        let options: ImportOptions = serde_json::from_value(options).unwrap();
        let error = Importer::new(options, |_, _| None).err().unwrap();
        assert!(error.message.contains(words), "{error}");
    }
}

#[test]
fn nothing_is_dropped_in_silence() {
    assert_problems(
        &import(format!("{HEADER};date\n{ROW};2025-03-12")),
        &[("E1", "so is that of D1")],
    );
    assert_problems(&import(format!(";{HEADER}\n1;{ROW}")), &[("A2", "no header")]);
    assert_problems(&import(format!("{HEADER}\n{ROW};more")), &[("E2", "longer than the header")]);
    let import = import(format!("{HEADER};quantity\n{ROW};2"));
    assert!(import.changes.iter().any(|it| it.cell == "E2" && it.change.reason == "SerialPart has no place for quantity"));
}

#[test]
fn the_header_tells_the_kind() {
    for (header, name, family) in [
        ("partInstanceId;batchId;van", "list", "SerialPart"),
        ("uuid;batch_id;part_instance_id", "list", "Batch"),
        ("batchId;partInstanceId", "serial parts.csv", "SerialPart"),
        ("jisNumber;parentOrderNumber", "list", "JustInSequencePart"),
        ("manufacturerPartId;nameAtManufacturer", "list", "PartTypeInformation"),
        ("parent_part_instance_id;part_instance_id", "list", "SingleLevelBomAsBuilt"),
        ("parent_part_instance_id;part_instance_id", "usage.csv", "SingleLevelUsageAsBuilt"),
        (
            "catenaXId;childItems.catenaXId;childItems.hasAlternatives",
            "usage.csv",
            "SingleLevelBomAsBuilt",
        ),
        ("catenaXId;parentCatenaXId;isOnlyPotentialParent", "list", "SingleLevelUsageAsBuilt"),
        ("parentManufacturerPartId;manufacturerPartId", "list", "SingleLevelBomAsPlanned"),
        ("catenaXId;parentCatenaXId;validFrom;customers", "list", "SingleLevelUsageAsPlanned"),
    ] {
        assert_eq!(
            import_all(&[(name, header)], json!({})).sheets[0].model,
            Some(family),
            "{header}"
        );
    }
    let open = [("list", "parent_uuid;uuid")];
    assert_problems(&import_all(&open, json!({})), &[("A1", "as built or as planned")]);
    let named = import_all(&open, json!({"model": "SingleLevelUsageAsPlanned"}));
    assert_eq!(named.sheets[0].model, Some("SingleLevelUsageAsPlanned"));
}
