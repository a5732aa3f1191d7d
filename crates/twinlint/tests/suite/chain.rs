use serde_json::{Value, json};
use twinlint::{Chain, Direction, GraphOptions};

use crate::support::shared::shared;
use crate::support::*;

const MAKER: &str = "BPNL000000000065";
const CUSTOMER: &str = "BPNL00000003AYRE";

fn id(number: usize) -> String {
    format!("urn:uuid:00000000-0000-4000-8000-{number:012}")
}

fn part_of(model: &str, number: usize) -> Value {
    let part = example_with(model, "/catenaXId", json!(id(number)));
    if part.get("localIdentifiers").is_none() {
        part
    } else {
        with(part, "/localIdentifiers/1/value", json!(format!("N{number}")))
    }
}

fn part(number: usize) -> Value {
    part_of("SerialPart", number)
}

fn links(model: &str, list: &str, owner: usize, others: &[usize]) -> Value {
    let template = example(model);
    let link = |other: &usize| {
        with(
            with(template[list][0].clone(), "/catenaXId", json!(id(*other))),
            "/businessPartner",
            json!(MAKER),
        )
    };
    with(part_of(model, owner), &format!("/{list}"), others.iter().map(link).collect())
}

fn bom(parent: usize, children: &[usize]) -> Value {
    links("SingleLevelBomAsBuilt", "childItems", parent, children)
}

fn usage(child: usize, parents: &[usize]) -> Value {
    links("SingleLevelUsageAsBuilt", "parentItems", child, parents)
}

fn chain(documents: &[Value]) -> Chain {
    let mut chain = Chain::new(Default::default()).unwrap();
    documents.iter().for_each(|document| chain.add(&document.to_string(), &Default::default()));
    chain
}

/// Each finding as its rule, its document and its path. The order of the documents must not matter.
fn findings(documents: &[Value]) -> Vec<String> {
    let found = chain(documents).check().findings;
    let reversed: Vec<_> = documents.iter().rev().cloned().collect();
    assert_eq!(chain(&reversed).check().findings.len(), found.len());
    found
        .iter()
        .map(|found| {
            format!("{} {}{}", found.diagnostic.rule, found.source.document, found.diagnostic.path)
        })
        .collect()
}

#[test]
fn a_sound_chain_has_no_findings_and_counts_links_that_leave_it() {
    let documents = [
        part(1),
        bom(1, &[2, 3]),
        part(2),
        usage(2, &[1]),
        twin_of(&[part(2)], 2),
        push_of(&[part(2)]),
        part(2),
    ];
    assert_eq!(findings(&documents), [""; 0]);
    assert_eq!(
        json!(chain(&documents).check().counts),
        json!({ "documents": 7, "invalidDocuments": 0, "parts": 2, "links": 2, "outsideLinks": 1 })
    );
}

#[test]
fn ids_and_parts_go_together_one_to_one() {
    let twin = twin_of(&[part(1)], 1);
    let renumbered = with(part(1), "/partTypeInformation/manufacturerPartId", json!("other"));
    assert_eq!(
        findings(&[renumbered.clone(), twin.clone()]),
        ["chain/twin-mismatch 1/specificAssetIds/1/value"]
    );
    assert_eq!(
        findings(&[renumbered.clone(), push_of(&[part(1)])]),
        ["chain/twin-mismatch 1/content/listOfItems/0/manufacturerPartId"]
    );
    assert_eq!(
        findings(&[with(part(1), "/catenaXId", json!(id(9))), twin.clone()]),
        ["chain/twin-mismatch 1/globalAssetId"]
    );
    assert_eq!(
        findings(&[part(1), with(renumbered, "/catenaXId", json!(id(1)["urn:uuid:".len()..]))]),
        ["chain/reused-id 1/catenaXId"]
    );
    assert_eq!(
        findings(&[twin.clone(), twin_of(&[part(2)], 1)]),
        ["chain/reused-id 1/globalAssetId"]
    );
    assert_eq!(
        findings(&[twin.clone(), twin_of(&[part(1)], 2)]),
        ["chain/duplicate-twin 1/globalAssetId"]
    );
    assert_eq!(findings(&[twin.clone(), twin]), [""; 0]);
}

#[test]
fn a_cycle_is_one_finding_and_a_diamond_none() {
    assert_eq!(
        findings(&[bom(1, &[2]), bom(2, &[3]), bom(3, &[1])]),
        ["chain/cycle 2/childItems/0/catenaXId"]
    );
    assert_eq!(
        findings(&[bom(1, &[2, 3]), bom(2, &[4]), bom(3, &[4]), part_of("Batch", 4)]),
        [""; 0]
    );
}

#[test]
fn a_serial_part_is_in_one_place() {
    assert_eq!(
        findings(&[part(3), bom(1, &[3]), bom(2, &[3])]),
        ["chain/two-parents 2/childItems/0/catenaXId"]
    );
    assert_eq!(
        findings(&[
            part(3),
            bom(1, &[3]),
            with(bom(2, &[3]), "/childItems/0/hasAlternatives", json!(true))
        ]),
        [""; 0]
    );
}

#[test]
fn a_bom_and_a_usage_must_agree() {
    assert_eq!(
        findings(&[part(3), bom(1, &[3]), bom(2, &[4]), usage(3, &[2])]),
        ["chain/contradiction 3/parentItems/0/catenaXId"]
    );
    assert_eq!(
        findings(&[part(3), bom(1, &[3]), usage(3, &[2])]),
        ["chain/contradiction 2/parentItems/0/catenaXId"]
    );
    assert_eq!(
        findings(&[bom(1, &[3]), with(usage(3, &[1]), "/parentItems/0/quantity/value", json!(2))]),
        ["chain/contradiction 1/parentItems/0/catenaXId"]
    );
    assert_eq!(findings(&[part_of("Batch", 3), bom(1, &[3]), usage(3, &[2])]), [""; 0]);
}

#[test]
fn a_link_must_fit_the_parts_at_its_ends() {
    assert_eq!(
        findings(&[part(2), with(bom(1, &[2]), "/childItems/0/businessPartner", json!(CUSTOMER))]),
        ["chain/partner 1/childItems/0/businessPartner"]
    );
    assert_eq!(
        findings(&[part(2), links("SingleLevelBomAsPlanned", "childItems", 1, &[2])]),
        ["chain/planned-instance 1/childItems/0/catenaXId"]
    );
    assert_eq!(findings(&[part(1), part_of("PartTypeInformation", 2), bom(1, &[2])]), [""; 0]);
    let later = with(part(2), "/manufacturingInformation/date", json!("2025-03-13"));
    assert_eq!(
        findings(&[part(1), later, bom(1, &[2])]),
        ["chain/made-later 2/childItems/0/catenaXId"]
    );
}

#[test]
fn what_cannot_take_part_is_reported() {
    let mut set =
        chain(&[json!({ "other": 1 }), example("TractionBatteryCode"), example("Policy")]);
    set.add("{\"cut", &Default::default());
    let report = set.check();
    assert_eq!(
        report.findings.iter().map(|found| found.diagnostic.rule).collect::<Vec<_>>(),
        ["chain/skipped", "json/cut-off"]
    );
    assert!(!report.valid);
}

#[test]
fn walks_go_down_and_up() {
    let set = chain(&[bom(1, &[2, 3]), bom(2, &[4]), usage(4, &[5]), part_of("Batch", 4)]);
    let walk = |from: String, direction| -> Vec<_> {
        let graph =
            set.graph(&GraphOptions { from: Some(from), direction: Some(direction) }).unwrap();
        graph.parts.into_iter().map(|part| (part.id, part.depth.unwrap())).collect()
    };
    assert_eq!(walk(id(1), Direction::Down), [(id(1), 0), (id(2), 1), (id(4), 2), (id(3), 1)]);
    assert_eq!(
        walk("N4".to_owned(), Direction::Up),
        [(id(4), 0), (id(2), 1), (id(1), 2), (id(5), 1)]
    );
    assert!(
        set.graph(&GraphOptions { from: Some("nothing".to_owned()), direction: None }).is_err()
    );
}

#[test]
fn exports_keep_names_as_text() {
    let named = with(part(1), "/partTypeInformation/nameAtManufacturer", json!("a\"]; <b>\\\n"));
    let graph = chain(&[named, bom(1, &[2])]).graph(&Default::default()).unwrap();
    assert!(graph.to_dot().contains(r#"p0 [label="a\"]; <b>\\\\n\nN1\n"#), "{}", graph.to_dot());
    assert!(graph.to_mermaid().contains("p0[\"a#34;#93;#59; #60;b#62;#92;#92;n<br>N1<br>"));
    assert!(graph.to_dot().contains("p0 -> p1;") && graph.to_mermaid().contains("p0 --> p1"));
}

#[test]
fn a_lookup_needs_all_ids_and_sees_only_what_is_shown() {
    let set = chain(&[twin_of(&[part(1)], 1), twin_of(&[part(2)], 2), part(1), part(3)]);
    let found = |ids: Value, partner: Value| -> Vec<_> {
        set.lookup(&ids.to_string(), &options(json!({ "partner": partner })))
            .unwrap()
            .into_iter()
            .map(|found| found.part.id)
            .collect()
    };
    let of_type = json!({ "manufacturerPartId": "PMP-7" });
    assert_eq!(found(of_type.clone(), json!(null)), [id(1), id(2), id(3)]);
    assert_eq!(found(of_type.clone(), json!(CUSTOMER)), [id(1), id(2)]);
    assert_eq!(found(of_type, json!("BPNL0000000000XY")), [""; 0]);
    assert_eq!(
        found(json!({ "manufacturerId": MAKER, "intrinsicId": "N2" }), json!(null)),
        [id(2)]
    );
    assert_eq!(
        found(json!({ "manufacturerId": CUSTOMER, "intrinsicId": "N2" }), json!(null)),
        [""; 0]
    );
}

#[test]
fn a_bom_is_built_from_printed_ids_and_never_guessed() {
    let set = chain(&[twin_of(&[part(2)], 2), push_of(&[part_of("Batch", 3), part(4)])]);
    let build = |children: Value| {
        set.build_bom(
            &json!({ "parent": id(1), "children": children }).to_string(),
            &Default::default(),
            &fresh(1),
        )
        .unwrap()
    };
    let quantity = json!({ "value": 2.5, "unit": "unit:kilogram" });
    let built = json!(
        build(json!([{ "partInstanceId": "N2" }, { "batchId": "N3", "quantity": quantity }]))
            .output
    );
    assert!(validator(None).validate(&built.to_string()).diagnostics.is_empty());
    assert_eq!(
        [&built["childItems"][0]["catenaXId"], &built["childItems"][1]["businessPartner"]],
        [&json!(id(2)), &json!(MAKER)]
    );

    let refused = build(
        json!([{ "partInstanceId": "N9" }, { "partInstanceId": "N2" }, { "manufacturerId": MAKER }, { "batchId": "N3" }]),
    );
    let problems: Vec<_> = refused
        .problems
        .iter()
        .map(|problem| format!("{} {}", problem.path, &problem.message[..7]))
        .collect();
    assert_eq!(problems, ["/children/0 no part", "/children/2 3 parts", "/children/3 this is"]);
    assert!(!refused.ok && refused.output.is_none());
}

#[test]
fn the_real_data_sets_give_only_true_findings() {
    let Some(shared) = shared() else { return };
    let summary = |name: &str| {
        let mut set = Chain::new(Default::default()).unwrap();
        set.add(&shared.text(name), &Default::default());
        let (report, mut counts) = (set.check(), std::collections::BTreeMap::new());
        report
            .findings
            .iter()
            .for_each(|found| *counts.entry(found.diagnostic.rule).or_insert(0) += 1);
        json!([report.counts.parts, report.counts.links, counts])
    };
    // Three vehicles share their serial parts, and four are dated years before those parts.
    assert_eq!(
        summary("real/supply-chain-as-built.json"),
        json!([161, 283, { "chain/made-later": 4, "chain/two-parents": 33 }])
    );
    assert_eq!(
        summary("real/supply-chain-as-planned.json"),
        json!([34, 33, { "chain/partner": 1 }])
    );
}
