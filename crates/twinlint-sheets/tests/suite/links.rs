use serde_json::{Value, json};
use twinlint_sheets::Import;

use crate::support::*;

const BOM: &str = "parentPartInstanceId;childPartInstanceId;childCatenaXId;quantity;unit;createdOn";

fn with_parts(links: &str, options: Value) -> Import {
    let [a, b, c, d] = [1, 2, 3, 4].map(id);
    let parts = format!(
        "{HEADER};uuid\nA;P;Pump;2025-03-11;{a}\nB;Q;Motor;2025-03-11;{b}\nT;P;Twin;2025-03-11;{c}\nT;Q;Twin;2025-03-11;{d}"
    );
    let batches = format!(
        "batchId;manufacturerPartId;nameAtManufacturer;date;uuid\nL;O;Oil;2025-03-11;{}",
        id(5)
    );
    import_all(&[("links", links), ("parts", &parts), ("batches", &batches)], options)
}

#[test]
fn rows_of_one_parent_become_one_bill() {
    let links = format!(
        "{BOM}\nA;B;;1;pcs;2025-03-12\nB;L;;1;kg;2025-03-12\nA;;{};0,5;l;2025-03-12",
        id(9)
    );
    let payloads = clean(&with_parts(&links, json!({"businessPartner": OTHER})));
    let link = |number, value: Value, unit, partner| {
        json!({"catenaXId": id(number), "quantity": {"value": value, "unit": unit},
            "hasAlternatives": false, "businessPartner": partner, "createdOn": "2025-03-12"})
    };
    let children =
        [link(2, json!(1), "unit:piece", MAKER), link(9, json!(0.5), "unit:litre", OTHER)];
    assert_eq!(payloads[5], json!({"catenaXId": id(1), "childItems": children}));
    assert_eq!(payloads[6]["childItems"][0]["catenaXId"], id(5));
    assert_eq!(payloads.len(), 7);
}

#[test]
fn an_end_that_is_not_clear_is_never_guessed() {
    let rest = "1;pcs;2025-03-12";
    let links = format!(
        "{BOM}\nA;X;;{rest}\nA;T;;{rest}\n;B;;1;boxes;2025-03-12\nA;B;{};{rest}\nB;;{};{rest}",
        id(3),
        id(9)
    );
    let import = with_parts(&links, json!({}));
    assert_problems(
        &import,
        &[
            ("A1", "there is no column businessPartner"),
            ("B2", "no part has the partInstanceId \"X\""),
            ("B3", "both the part in parts, A4 and the part in parts, A5"),
            ("A4", "does not name its parent"),
            ("E4", "boxes"),
            ("B5", "the ID in C5 belongs to the part in parts, A4"),
        ],
    );
    assert_eq!(import.payloads.len(), 5);
}

#[test]
fn repeated_links_name_both_cells() {
    let links =
        format!("{BOM}\nA;B;;1;pcs;2025-03-12\nA;B;;2;pcs;2025-03-12\nA;B;;1;pcs;2025-03-12");
    assert_problems(
        &with_parts(&links, json!({})),
        &[("D3", "\"1\" in D2"), ("B4", "in B2 already")],
    );
}

#[test]
fn ends_are_found_among_other_documents() {
    let supplier = import_all(
        &[
            ("a", format!("{HEADER}\nM;Q;Motor;2025-03-11")),
            (
                "b",
                "batchId;manufacturerPartId;nameAtManufacturer;date\nL;O;Oil;2025-03-11".to_owned(),
            ),
        ],
        json!({"manufacturerId": OTHER}),
    );
    let mut own = importer(json!({}));
    supplier.payloads.iter().for_each(|payload| own.learn(payload.text.as_str(), None).unwrap());
    let links = format!("{BOM}\nA;M;;1;pcs;2025-03-12\nA;L;;1;kg;2025-03-12");
    let payloads = clean(&finish(
        own,
        &[("parts", format!("{HEADER}\nA;P;Pump;2025-03-11")), ("links", links)],
        "own",
    ));
    for (link, part) in payloads[1]["childItems"].as_array().unwrap().iter().zip(clean(&supplier)) {
        assert_eq!(
            (&link["catenaXId"], &link["businessPartner"]),
            (&part["catenaXId"], &json!(OTHER))
        );
    }
}

#[test]
fn a_usage_has_its_parents_partners_and_the_customers() {
    let links = format!(
        "childPartInstanceId;parentCatenaXId;businessPartner;createdOn;isOnlyPotentialParent;customers\nA;{};{OTHER};2025-03-12;ja;\nA;;;;;BPNL00000003AZQP",
        id(9)
    );
    let parent = json!({"catenaXId": id(9), "businessPartner": OTHER, "createdOn": "2025-03-12", "isOnlyPotentialParent": true});
    let usage = json!({"catenaXId": id(1), "parentItems": [parent], "customers": [OTHER, "BPNL00000003AZQP"]});
    assert_eq!(clean(&with_parts(&links, json!({})))[5..], [usage]);
}

#[test]
fn plans_join_part_types() {
    let types = format!(
        "manufacturerPartId;nameAtManufacturer;manufacturerId;uuid\nP;Pump\nQ;Motor;{OTHER};{}",
        id(7)
    );
    let links = "parentManufacturerPartId;manufacturerPartId;quantity;unit;createdOn;validFrom\nP;Q;2;Stk;2025-03-12;2026-01-01";
    let parts = format!("{HEADER}\nA;P;Pump;2025-03-11");
    let import =
        import_all(&[("types", types.as_str()), ("parts", &parts), ("links", links)], json!({}));
    let payloads = clean(&import);
    assert_eq!(families(&import), ["PartTypeInformation", "SerialPart", "SingleLevelBomAsPlanned"]);
    assert_eq!(payloads[2]["catenaXId"], payloads[0]["catenaXId"]);
    let link = &payloads[2]["childItems"][0];
    assert_eq!((&link["catenaXId"], &link["businessPartner"]), (&json!(id(7)), &json!(OTHER)));
}

#[test]
fn the_parts_show_the_stage_of_links_by_id() {
    let links =
        format!("parent_uuid;uuid;quantity;unit;createdOn\n{};{};1;pcs;2025-03-12", id(1), id(2));
    assert_eq!(families(&with_parts(&links, json!({})))[5..], ["SingleLevelBomAsBuilt"]);
}

#[test]
fn a_partner_that_is_not_the_manufacturer_is_a_warning() {
    let links = format!("{BOM};businessPartner\nA;B;;1;pcs;2025-03-12;{OTHER}");
    assert_problems(&with_parts(&links, json!({})), &[("G2", MAKER)]);
}
