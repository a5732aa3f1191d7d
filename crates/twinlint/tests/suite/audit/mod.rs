mod pairs;
mod report;
mod sets;

use std::collections::BTreeSet;

use serde_json::{Value, json};
use twinlint::audit::clauses::{self, Means};
use twinlint::{ClauseStatus, Severity};

use crate::support::*;
use sets::*;

#[test]
fn the_model_labelled_pairs_are_told_apart() {
    let mut faults = Vec::new();
    for line in include_str!("../../sets/pairs.ndjson").lines() {
        let pair: Value = serde_json::from_str(line).unwrap();
        for (side, conforms) in [("bad", false), ("good", true)] {
            let audit = audit_text(pair[side].as_str().unwrap(), json!({}));
            if audit.conforms != conforms {
                faults.push(format!(
                    "{} {side}: {:?}",
                    pair["name"],
                    rules_of(&audit, Severity::Info)
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_demand_tells_its_pair_apart_in_either_order() {
    let (mut faults, mut broken, mut met) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    for (at, pair) in pairs::all().enumerate() {
        let both_ways = |documents: &[Value]| {
            let reversed = Vec::from_iter(documents.iter().rev().cloned());
            [documents, &reversed].map(|set| audit_of(set, json!({ "complete": pair.complete })))
        };
        for (bad, good) in both_ways(&pair.bad).into_iter().zip(both_ways(&pair.good)) {
            let found = [&bad, &good].map(|audit| rules_of(audit, Severity::Error));
            let mut errors =
                bad.findings.iter().filter(|it| it.found.diagnostic.severity == Severity::Error);
            let has_clauses = errors.all(|error| !error.clauses.is_empty());
            if bad.conforms || !found[0].contains(&pair.rule) || !good.conforms || !has_clauses {
                faults.push(format!("{at} {}: {found:?}, with clauses: {has_clauses}", pair.rule));
            }
            for (audit, status, ids) in
                [(bad, ClauseStatus::Broken, &mut broken), (good, ClauseStatus::Met, &mut met)]
            {
                ids.extend(audit.clauses.iter().filter(|it| it.status == status).map(|it| it.id));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");

    let checked =
        clauses::all().filter(|it| !matches!(it.means, Means::Live | Means::Organisational));
    let lacking = |ids: &BTreeSet<&str>| {
        Vec::from_iter(checked.clone().map(|it| it.id).filter(|id| !ids.contains(id)))
    };
    assert_eq!(lacking(&met), [""; 0]);
    // These have warnings and infos alone, which `advice_is_no_error` tries.
    let advice = ["CX-0127/2.1.3/connector-ids", "CX-0127/2.1.4/customers", "CX-0045/2/partner"];
    assert_eq!(lacking(&broken), advice);
}

#[test]
fn a_whole_set_has_no_finding_at_all() {
    let mut set = whole();
    set.push(push(1));
    let audit = audit_of(&set, json!({ "complete": true, "strict": true }));
    assert!(audit.conforms && audit.findings.is_empty(), "{:#?}", audit.findings);
}

#[test]
fn advice_is_no_error() {
    let everyone = access_policy(&[]).set(
        "/permission/0/constraint/0",
        json!({ "leftOperand": "Membership", "operator": "eq", "rightOperand": "active" }),
    );
    let instead = |at: usize, document| {
        let mut set = whole();
        set[at] = document;
        set
    };
    let mut hidden = twin(1, &[SERIAL]);
    for at in 0..5 {
        hidden = hidden.set(&format!("/specificAssetIds/{at}/externalSubjectId"), Value::Null);
    }
    for (rule, passes_strict, set) in [
        ("set/wide-access", true, instead(3, everyone)),
        ("set/wide-access", true, instead(3, access_policy(&[CUSTOMER, OTHER]))),
        (
            "set/non-customer",
            true,
            vec![twin(1, &[SERIAL, USAGE]), links(USAGE, 1, 2).replace(CUSTOMER, OTHER)],
        ),
        ("set/connector-id", false, vec![asset(SERIAL), asset(SERIAL)]),
        (
            "set/later-version",
            false,
            vec![twin(1, &["SerialPart@4.0.0"]), part("SerialPart@4.0.0", 1)],
        ),
        ("chain/partner", false, vec![links(BOM, 1, 2), part(SERIAL, 2).replace(MAKER, OTHER)]),
        (
            "submodel/foreign-id-short",
            true,
            vec![
                twin(1, &[SERIAL, "urn:samm:io.catenax.pcf:7.0.0#Pcf"])
                    .set("/submodelDescriptors/1/idShort", "footprint"),
            ],
        ),
        ("twin/hidden-id", false, vec![hidden]),
    ] {
        let audit = audit_of(&set, json!({}));
        assert!(audit.conforms);
        assert_eq!(rules_of(&audit, Severity::Info), [rule]);
        assert_eq!(audit_of(&set, json!({ "strict": true })).conforms, passes_strict, "{rule}");
    }
}

#[test]
fn a_twin_leaves_nothing_ambiguous() {
    let plan = links(PLANNED_BOM, 1, 2).set("/childItems/0/validityPeriod", Value::Null);
    assert_eq!(
        rules_of(&audit_of(std::slice::from_ref(&plan), json!({})), Severity::Info),
        ["model/ambiguous"]
    );
    assert!(audit_of(&[plan, twin(1, &[TYPE, PLANNED_BOM])], json!({})).findings.is_empty());
}

#[test]
fn an_old_batch_is_what_its_twin_says() {
    let old = part("SerialPart@1.0.1", 1);
    let mut set = vec![old, links(BOM, 2, 1), links(BOM, 3, 1)];
    let has_two_parents = |set: &[Value]| {
        rules_of(&audit_of(set, json!({})), Severity::Error).contains(&"chain/two-parents")
    };
    assert!(has_two_parents(&set));
    set.push(twin(1, &["Batch@1.0.2"]));
    assert!(!has_two_parents(&set));
}

#[test]
fn the_release_says_what_is_mandatory() {
    let name = "urn:samm:io.catenax.industry_core.serial_part:4.0.0#SerialPart";
    let new = [twin(1, &[name]), part("SerialPart@4.0.0", 1)];
    let later = json!({ "release": "26.09", "strict": true });
    assert!(audit_of(&new, later.clone()).findings.is_empty());
    let old = audit_of(&whole()[..2], later);
    assert_eq!(rules_of(&old, Severity::Error), ["model/outdated", "submodel/outdated"]);
    assert_eq!(old.release.to_string(), "26.09");
}

#[test]
fn clauses_name_rules_that_exist_and_leave_out_no_error() {
    let rules = twinlint::rules();
    let names = |pattern: &str, id: &str| {
        pattern == id || (pattern.ends_with('/') && id.starts_with(pattern))
    };
    let patterns = Vec::from_iter(clauses::all().flat_map(|clause| clause.rules));
    for pattern in &patterns {
        assert!(rules.iter().any(|rule| names(pattern, rule.id)), "{pattern}");
    }
    // The others are about users' own schemas.
    for rule in rules
        .iter()
        .filter(|it| it.severity == twinlint::Level::Error && !it.id.starts_with("schema/"))
    {
        assert!(patterns.iter().any(|pattern| names(pattern, rule.id)), "{}", rule.id);
    }
    assert_eq!(BTreeSet::from_iter(clauses::all().map(|it| it.id)).len(), clauses::all().count());
}

#[test]
fn the_builders_output_conforms() {
    let payloads = [example(SERIAL), example(BOM)];
    let set = [&payloads[..], &[twin_of(&payloads, 1), push_of(&payloads[..1])]].concat();
    let audit = audit_of(&set, json!({}));
    assert!(audit.findings.is_empty(), "{:#?}", audit.findings);
}
