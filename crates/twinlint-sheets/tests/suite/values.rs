use serde_json::{Value, json};
use twinlint_sheets::Import;

use crate::support::*;

fn with_dates(dates: &[&str], options: Value) -> Import {
    let rows: String =
        dates.iter().enumerate().map(|(row, date)| format!("\n{row};P;Pump;{date}")).collect();
    import_all(&[("list", [HEADER, &rows].concat())], options)
}

fn dates(dates: &[&str], options: Value) -> Vec<Value> {
    clean(&with_dates(dates, options))
        .iter()
        .map(|part| part["manufacturingInformation"]["date"].clone())
        .collect()
}

fn link(quantity: &str, unit: &str, flag: &str) -> Import {
    let header = "parent_uuid;uuid;businessPartner;createdOn;quantity;unit;hasAlternatives";
    import(format!("{header}\n{};{};{OTHER};2025-03-12;{quantity};{unit};{flag}", id(1), id(2)))
}

#[test]
fn one_clear_date_settles_its_column() {
    assert_eq!(dates(&["04/02/2022", "14/02/2022"], json!({})), ["2022-02-04", "2022-02-14"]);
    assert_eq!(dates(&["04/02/2022", "2/14/2022"], json!({})), ["2022-04-02", "2022-02-14"]);
    assert_eq!(dates(&["04/02/2022"], json!({"dateOrder": "mdy"})), ["2022-04-02"]);
    assert_eq!(dates(&["04.02.2022", "4. März 2022"], json!({})), ["2022-02-04", "2022-03-04"]);
}

#[test]
fn a_date_with_two_readings_is_refused() {
    let import = with_dates(&["04/02/2022", "44596"], json!({}));
    assert_problems(&import, &[("D2", "2022-02-04"), ("D3", "plain number")]);
    assert_eq!(import.problems[0].option, Some("dateOrder"));
    assert_problems(
        &with_dates(&["04.02.2022"], json!({"assume": false})),
        &[("D2", "2022-04-02")],
    );
    let mixed = with_dates(&["14/02/2022", "02/15/2022", "04/02/2022"], json!({}));
    assert_problems(&mixed, &[("D3", "in D2 has the day first"), ("D4", "2022-02-04")]);
}

#[test]
fn a_time_gets_its_zone_from_the_core() {
    let time = ["2022-02-04 14:30"];
    assert_eq!(dates(&time, json!({"timeZone": "Asia/Tokyo"})), ["2022-02-04T14:30:00+09:00"]);
    let assumed = with_dates(&time, json!({}));
    assert!(assumed.changes.iter().any(|it| it.cell == "D2" && it.change.reason.contains("UTC")));
    assert_problems(&with_dates(&time, json!({"assume": false})), &[("D2", "zone")]);
}

#[test]
fn everyday_words_and_decimal_commas() {
    for (quantity, unit, flag, expected) in [
        ("2,5", "kg", "ja", json!([2.5, "unit:kilogram", true])),
        ("1.500,25", "Litre", "No", json!([1500.25, "unit:litre", false])),
        ("1.2505E+03", "g", "0", json!([1250.5, "unit:gram", false])),
        ("3", "Stk.", "1", json!([3, "unit:piece", true])),
        ("2,5E-03", "m²", "FALSCH", json!([0.0025, "unit:squareMetre", false])),
    ] {
        let item = &clean(&link(quantity, unit, flag))[0]["childItems"][0];
        assert_eq!(
            json!([item["quantity"]["value"], item["quantity"]["unit"], item["hasAlternatives"]]),
            expected
        );
    }
}

#[test]
fn what_is_unclear_or_destroyed_is_named() {
    assert_problems(
        &link("1.500", "ton", "perhaps"),
        &[("E2", "1.5 and 1500"), ("F2", "ton"), ("G2", "neither yes nor no")],
    );
    assert_problems(&link("1,23457E+17", "g", "no"), &[("E2", "digits may be lost")]);
    assert_problems(&link("2 kg", "", "no"), &[("E2", "no number"), ("F2", "unit is empty")]);
    let import = import(format!(
        "{HEADER}\n1,23457E+17;#N/A;Pump;2025-03-11\n123456789012345678;12E45;Pump;2025-03-11"
    ));
    assert_problems(&import, &[("A2", "digits are lost"), ("B2", "error of the spreadsheet")]);
}
