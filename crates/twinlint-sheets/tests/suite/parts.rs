use serde_json::json;

use crate::support::*;

#[test]
fn a_row_becomes_a_payload() {
    let import = import(format!("{HEADER};uuid;country\nS-1;PMP-7;Pump;2025-03-11;{};de", id(1)));
    let expected = json!({
        "catenaXId": id(1),
        "localIdentifiers": [{"key": "manufacturerId", "value": MAKER}, {"key": "partInstanceId", "value": "S-1"}],
        "manufacturingInformation": {"date": "2025-03-11", "country": "DEU"},
        "partTypeInformation": {"manufacturerPartId": "PMP-7", "nameAtManufacturer": "Pump"},
    });
    assert_eq!(clean(&import), [expected]);
    assert_eq!(import.payloads[0].model, "urn:samm:io.catenax.serial_part:3.0.0#SerialPart");
    assert_eq!(import.payloads[0].source, "list, A2");
}

#[test]
fn rows_of_one_part_give_its_sites_and_classes() {
    let parts = clean(&import(format!(
        "{HEADER};siteId;function;classificationStandard;classificationID
        S-1;P;Pump;2025-03-11;BPNS0000000000WN;production;Works;27
        S-2;P;Pump;2025-03-11
        S-1;P;;;BPNS0000000000WN;Warehouse;Works;27"
    )));
    assert_eq!(parts.len(), 2);
    assert_eq!(parts[0]["manufacturingInformation"]["sites"][1]["function"], "warehouse");
    assert_eq!(parts[0]["partTypeInformation"]["partClassification"].as_array().unwrap().len(), 1);
}

#[test]
fn contradictions_name_both_cells() {
    let (one, two) = (id(1), id(2));
    let import = import(format!(
        "{HEADER};uuid
        S-1;P;Pump;2025-03-11;{one}
        S-1;P;Valve;2025-03-11
        S-2;P;Pump;2025-03-11;{one}
        S-1;P;Pump;2025-03-11;{two}"
    ));
    assert_problems(
        &import,
        &[("C3", "\"Pump\" in C2"), ("E4", "in E2 has this ID too"), ("E5", "in E2")],
    );
    assert!(!import.ok && import.payloads.is_empty());
}

#[test]
fn all_mistakes_come_in_one_run_each_once_and_by_its_cell() {
    let import = import(format!(
        "{HEADER};country;siteId;function;uuid
        S-1;P;;2025-02-30;Germany;BPNL000000000065;making;17
        ;P;#N/A;2025-03-11;XXX;BPNS0000000000WN
        S-3;P;Pump;2025-03-11"
    ));
    let cells: Vec<_> = import.problems.iter().map(|problem| problem.cell.as_str()).collect();
    assert_eq!(
        cells,
        ["C2", "D2", "E2", "F2", "G2", "H2", "A3", "C3", "E3", "G3"],
        "{:#?}",
        problems(&import)
    );
    assert_eq!(import.payloads.len(), 1);
}

#[test]
fn a_missing_column_is_one_problem() {
    let import = import("partInstanceId,manufacturerPartId,date\n1,P,2025-03-11\n2,P,2025-03-11");
    assert_problems(&import, &[("A1", "there is no column nameAtManufacturer")]);
}

#[test]
fn later_versions_find_their_cells_too() {
    let sheet = format!(
        "{HEADER};customerPartId;nameAtCustomer;standard;classificationID;siteId;function\nS-1;P;Pump;2025-03-11;C;;Works;27;BPNS1;production"
    );
    let import = import_all(&[("list", &sheet)], json!({"release": "26.09"}));
    assert_problems(&import, &[("F2", "nameAtCustomer is empty"), ("I2", "BPNS1")]);
    let bare = [("list", format!("{HEADER};customerPartId;nameAtCustomer\n1;P;A;2025-03-11;C;B"))];
    assert_problems(
        &import_all(&bare, json!({"release": "26.09"})),
        &[("A1", "no column classificationID")],
    );
    let sheet = sheet.replace(";;", ";Pump;").replace("BPNS1", "BPNS0000000000WN");
    let import = import_all(&[("list", &sheet)], json!({"release": "26.09"}));
    assert_eq!(clean(&import)[0]["manufacturingInformation"]["productionDate"], "2025-03-11");
    assert!(import.payloads[0].model.contains("industry_core.serial_part:4.0.0"));
}

#[test]
fn every_kind_of_part_keeps_its_id_through_with() {
    let rest = "manufacturerPartId;nameAtManufacturer";
    let files = [
        ("a", format!("{HEADER}\n1;P;Pump;2025-03-11\n1;Q;Valve;2025-03-11")),
        ("b", format!("batchId;{rest};date\n1;P;Oil;2025-03-11")),
        (
            "c",
            format!(
                "batch_id;part_instance_id;{rest};date\n;2;P;Oil;2025-03-11\n3;4;P;Oil;2025-03-11"
            ),
        ),
        (
            "d",
            format!(
                "jisNumber;jisCallDate;{rest};date\n1;2025-03-01;P;Seat;2025-03-11\n1;2025-03-02;P;Seat;2025-03-11"
            ),
        ),
        ("e", format!("{rest}\nP;Pump")),
    ];
    let first = import_all(&files, json!({}));
    let mut again = importer(json!({}));
    first.payloads.iter().for_each(|payload| again.learn(payload.text.as_str(), None).unwrap());
    assert_eq!(clean(&first).len(), 8);
    assert_eq!(clean(&finish(again, &files, "another")), clean(&first));
    assert_ne!(clean(&finish(importer(json!({})), &files, "another")), clean(&first));
}

#[test]
fn another_manufacturers_part_gets_no_new_id() {
    let import = import(format!("{HEADER};manufacturerId\n1;P;Pump;2025-03-11;{OTHER}"));
    assert_problems(&import, &[("A2", "another manufacturer's part")]);
}

#[test]
fn customers_become_a_usage() {
    let import = import(format!(
        "{HEADER};customer\n1;P;Pump;2025-03-11;{OTHER}, bpnl00000003azqp\n2;P;Pump;2025-03-11;"
    ));
    let payloads = clean(&import);
    assert_eq!(families(&import), ["SerialPart", "SerialPart", "SingleLevelUsageAsBuilt"]);
    let usage = json!({"catenaXId": payloads[0]["catenaXId"], "parentItems": [], "customers": [OTHER, "BPNL00000003AZQP"]});
    assert_eq!(payloads[2], usage);
}

#[test]
fn the_preview_puts_faulty_rows_first() {
    let sheet = format!("{HEADER}\n1;P;A;2025-03-11\n2;P;B;2025-03-11\n3;P;;2025-03-11");
    let import = import_all(&[("list", sheet)], json!({"preview": 2}));
    let rows: Vec<_> =
        import.sheets[0].rows.iter().map(|row| (row.row, row.cells[2].as_str())).collect();
    assert_eq!(rows, [(2, "A"), (4, "")]);
}
