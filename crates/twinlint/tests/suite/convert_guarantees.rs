//! Nothing is lost and nothing is made up. The checks use the input, the output and the log alone.

use std::collections::{BTreeMap, HashMap};

use fastrand::Rng;
use serde_json::{Value, json};
use twinlint::{Change, ChangeKind, Conversion, Converter};

use crate::support::mutate::{mutate, paths};
use crate::support::shared::shared;
use crate::support::*;

const PARTNER: &str = "BPNL0000000000XY";

type Oracles = HashMap<String, jsonschema::Validator>;

/// How often each scalar comes.
fn count_scalars<'a>(values: impl IntoIterator<Item = &'a Value>) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for value in values {
        let mut all = Vec::new();
        paths(value, "", &mut all);
        for scalar in all
            .iter()
            .map(|path| value.pointer(path).unwrap())
            .filter(|v| !v.is_array() && !v.is_object())
        {
            *counts.entry(scalar.to_string()).or_default() += 1;
        }
    }
    counts
}

fn logged(changes: &[Change], side: fn(&Change) -> Option<Value>) -> Vec<Value> {
    changes.iter().filter_map(side).collect()
}

/// Each scalar of `all` is among `accounts`, as often as it comes.
fn assert_accounted(all: &Value, accounts: &[&[Value]], what: &str, conversion: &Conversion) {
    let known = count_scalars(accounts.iter().copied().flatten());
    for (scalar, count) in count_scalars([all]) {
        assert!(known.get(&scalar) >= Some(&count), "{scalar} is {what} in {all}\n{conversion:#?}");
    }
}

pub fn assert_nothing_lost(input: &Value, conversion: &Conversion) {
    let output: Value = serde_json::from_str(&conversion.text).unwrap();
    let before =
        logged(&conversion.changes, |change| change.before.as_ref().map(|value| json!(value)));
    assert_accounted(input, &[&[output], &before], "lost", conversion);
    for change in conversion.changes.iter().filter(|change| change.before.is_some()) {
        assert_eq!(input.pointer(&change.path), Some(&json!(change.before)), "{change:?}");
    }
}

fn assert_nothing_made_up(input: &Value, conversion: &Conversion) {
    let output: Value = serde_json::from_str(&conversion.text).unwrap();
    let after =
        logged(&conversion.changes, |change| change.after.as_ref().map(|value| json!(value)));
    assert_accounted(&output, &[std::slice::from_ref(input), &after], "made up", conversion);
    // A value from nowhere must be an assumption, the option, or a copy.
    let sources = count_scalars([
        input,
        &json!([PARTNER, "customKey:customerPartId", "customerPartId", "customKey"]),
    ]);
    for change in conversion
        .changes
        .iter()
        .filter(|change| change.kind == ChangeKind::Rewritten && change.before.is_none())
    {
        assert!(
            count_scalars([&json!(change.after)]).keys().all(|scalar| sources.contains_key(scalar)),
            "{change:?} in {input}"
        );
    }
}

fn assert_guarantees(input: &Value, from: &str, to: Option<&str>, oracles: &Oracles) -> Conversion {
    let convert = |from: &str, assume: bool, text: &str| {
        let settings =
            json!({ "from": from, "to": to, "assume": assume, "businessPartner": PARTNER });
        Converter::new(options(settings)).unwrap().convert(text)
    };
    let conversion = convert(from, true, &input.to_string());
    let target = conversion.to.as_deref().unwrap();
    assert_eq!(
        conversion.ok,
        oracles[target].is_valid(&serde_json::from_str(&conversion.text).unwrap()),
        "{input}\n{conversion:#?}"
    );
    assert_eq!(conversion.ok, conversion.missing.is_empty());
    assert_nothing_lost(input, &conversion);
    assert_nothing_made_up(input, &conversion);

    let careful = convert(from, false, &input.to_string());
    let assumes = |conversion: &Conversion| {
        conversion.changes.iter().any(|change| change.kind == ChangeKind::Assumed)
    };
    assert!(!assumes(&careful), "{careful:#?}");
    assert_eq!(careful.ok, conversion.ok && !assumes(&conversion), "{input}\n{conversion:#?}");
    assert_nothing_lost(input, &careful);

    let again = convert(target, true, &conversion.text);
    assert!(again.text == conversion.text && again.changes.is_empty(), "{input}\n{again:#?}");
    conversion
}

fn assert_on_mutations(oracles: &Oracles, seed: u64) {
    let mut rng = Rng::with_seed(seed);
    for model in aspects() {
        let original = example(&model.id());
        for round in 0..80 {
            assert_guarantees(
                &mutate(&original, &mut rng),
                &model.id(),
                (round % 2 == 0).then_some("latest"),
                oracles,
            );
        }
    }
}

#[test]
fn they_hold_on_mutations_under_the_exported_schemas() {
    assert_on_mutations(&aspects().map(|model| (model.id(), exported_oracle(model))).collect(), 13);
}

#[test]
fn they_hold_on_mutations_and_real_payloads_under_the_published_schemas() {
    let Some(shared) = shared() else { return };
    let oracles =
        shared.published().into_iter().map(|entry| (entry.urn, oracle(&entry.schema))).collect();
    assert_on_mutations(&oracles, 17);
    let mut causes = BTreeMap::<String, usize>::new();
    for record in shared.list("real/payloads.ndjson") {
        let (payload, label) = (&record["payload"], record["label"].as_str().unwrap());
        assert_guarantees(payload, label, Some("latest"), &oracles);
        let conversion = assert_guarantees(payload, label, None, &oracles);
        if conversion.ok {
            let detected = Converter::new(Default::default()).unwrap().convert(&conversion.text);
            assert_eq!(detected.text, conversion.text);
        }
        if let Some(first) = conversion.missing.first() {
            *causes.entry(first.message.split(';').next().unwrap().to_owned()).or_default() += 1;
        }
    }
    // `docs/migration.md` lists these.
    let expected = json!({
        "\"BPNL00000007QG00\" is the number of a legal entity, not a BPNS": 3,
        "\"BPNS123456789A\" has 14 characters, and a BPNS has 16": 2,
        "\"catenaXId\" is missing": 1,
        "\"catenaXsiteId\" is missing": 1,
        "\"childItems\" has this item twice": 4,
        "\"childItems\" is missing": 11,
    });
    assert_eq!(json!(causes), expected);
}
