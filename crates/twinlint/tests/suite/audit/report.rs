//! What an audit says beside its verdict.

use serde_json::{Value, json};
use twinlint::{Audit, Auditor, Chain, ClauseStatus, MAX_DIAGNOSTICS, Severity};

use super::sets::*;
use crate::support::shared::shared;
use crate::support::*;

fn status(audit: &Audit, id: &str) -> (ClauseStatus, usize) {
    let clause = audit.clauses.iter().find(|clause| clause.id == id).unwrap();
    (clause.status, clause.checked)
}

/// All but the severity, which an audit may raise.
fn sorted<'a>(diagnostics: impl Iterator<Item = &'a twinlint::Diagnostic>) -> Vec<String> {
    let mut texts =
        Vec::from_iter(diagnostics.map(|it| json!(it).set("/severity", Value::Null).to_string()));
    texts.sort();
    texts
}

fn assert_has_each_finding_once(text: &str) {
    let mut chain = Chain::new(Default::default()).unwrap();
    chain.add(text, &Default::default());
    let (reports, across) = (validator(None).validate_all(text), chain.check().findings);
    let across = across.iter().map(|it| &it.diagnostic).filter(|it| it.rule.starts_with("chain/"));
    let expected = sorted(reports.iter().flat_map(|report| &report.diagnostics).chain(across));
    let audit = audit_text(text, json!({}));
    let found = audit.findings.iter().map(|it| &it.found.diagnostic);
    assert!(!expected.is_empty());
    assert_eq!(sorted(found.filter(|it| !it.rule.starts_with("set/"))), expected);
}

#[test]
fn each_finding_of_validate_and_chain_is_there_once_at_its_place() {
    let wrong = part(SERIAL, 1).replace("DEU", "de").replace("P-7", "😀").to_string();
    let slipped = format!("{},}}", &wrong[..wrong.len() - 1]);
    let shell = twin(1, &[SERIAL]).set("/id", "x");
    assert_has_each_finding_once(&format!(
        "{shell}\n{slipped}\n{{broken\n{{\"a\":1}}\n{}",
        links(BOM, 4, 4)
    ));
    let pretty = serde_json::to_string_pretty(&part(SERIAL, 2).replace("DEU", "de")).unwrap();
    assert_has_each_finding_once(&format!("[{shell}, {slipped},\n  {pretty}]"));
}

#[test]
fn the_real_data_sets_keep_their_findings() {
    let Some(shared) = shared() else { return };
    for name in ["real/supply-chain-as-built.json", "real/supply-chain-as-planned.json"] {
        assert_has_each_finding_once(&shared.text(name));
    }
}

#[test]
fn a_clause_is_met_only_if_something_was_checked() {
    assert!(audit_text("[]", json!({})).clauses.iter().all(|it| it.status != ClauseStatus::Met));
    let alone = audit_of(&[part(SERIAL, 1), part(SERIAL, 2)], json!({}));
    assert_eq!(status(&alone, "CX-0127/3/schema"), (ClauseStatus::Met, 2));
    for id in [
        "CX-0127/3/twin",
        "CX-0127/3/named-model",
        "CX-0127/2.1.4/global-asset-id",
        "CX-0127/2.1.3/odrl",
    ] {
        assert_eq!(status(&alone, id), (ClauseStatus::NoData, 0), "{id}");
    }
    assert!(
        alone.clauses.iter().all(|it| it.status == ClauseStatus::Met || it.unchecked.is_some())
    );
    let offers = |complete| {
        status(&audit_of(&whole(), json!({ "complete": complete })), "CX-0127/2.1.3/offers")
    };
    assert_eq!([offers(false), offers(true)], [(ClauseStatus::NoData, 0), (ClauseStatus::Met, 1)]);
}

#[test]
fn a_finding_breaks_the_clauses_of_its_own_kind_of_document() {
    let clauses = |document: Value| audit_of(&[document], json!({})).findings.remove(0).clauses;
    assert_eq!(clauses(twin(1, &[SERIAL]).set("/id", Value::Null)), ["CX-0127/2.1.2/shell"]);
    let lacking =
        |name| clauses(links(BOM, 1, 2).set(&format!("/childItems/0/{name}"), Value::Null));
    assert_eq!(lacking("quantity"), ["CX-0127/3/schema"]);
    assert_eq!(lacking("businessPartner"), ["CX-0127/3/schema", "CX-0045/2/structure"]);
}

#[test]
fn a_chosen_level_stands_and_is_on_record() {
    let set =
        [twin(1, &[BATCH]), part(SERIAL, 1), part("SerialPart@1.0.1", 2).replace(MAKER, OTHER)];
    let audit = audit_of(
        &set,
        json!({ "rules": { "set/payload-model": "off", "model/outdated": "warning" } }),
    );
    assert!(!rules_of(&audit, Severity::Error).iter().any(|id| id.contains("model")));
    assert_eq!(
        json!(audit.changed_rules),
        json!([{ "rule": "model/outdated", "level": "warning" }, { "rule": "set/payload-model", "level": "off" }])
    );
    let clause = audit.clauses.iter().find(|it| it.id == "CX-0127/3/named-model").unwrap();
    assert_eq!(clause.status, ClauseStatus::NoData);
    assert_eq!(clause.unchecked.as_deref(), Some("Turned off: set/payload-model."));
}

#[test]
fn a_flood_of_one_mistake_hides_no_other_and_is_counted_whole() {
    let wrong = part(SERIAL, 7).replace("DEU", "de").to_string();
    let text = format!("{wrong}\n").repeat(MAX_DIAGNOSTICS + 5) + &links(BOM, 1, 1).to_string();
    let audit = audit_text(&text, json!({}));
    assert!(audit.truncated);
    assert_eq!(
        (audit.tally[0].rule, audit.tally[0].count),
        ("format/country", MAX_DIAGNOSTICS + 5)
    );
    assert!(audit.findings.iter().any(|it| it.found.diagnostic.rule == "chain/cycle"));
}

#[test]
fn pieces_make_one_file_and_an_audit_can_go_on() {
    let lines = [part(SERIAL, 1), part(BATCH, 2).replace("DEU", "de")].map(|it| format!("{it}\n"));
    let auditor = || Auditor::new(Default::default()).unwrap();
    let (mut at_once, mut in_pieces) = (auditor(), auditor());
    at_once.add(&lines.concat(), &options(json!({ "name": "a" })));
    in_pieces.add(&lines[0], &options(json!({ "name": "a" })));
    assert!(in_pieces.audit().conforms);
    in_pieces.add(
        lines[1].as_bytes(),
        &options(json!({ "name": "a", "line": 1, "offset": lines[0].len() })),
    );
    for auditor in [&mut at_once, &mut in_pieces] {
        auditor.add("abc", &Default::default());
    }
    let audit = at_once.audit();
    assert_eq!(json!(audit), json!(in_pieces.audit()));
    assert_eq!((audit.files[0].documents, audit.findings[0].found.source.line), (2, 2));
    // The test vector of FIPS 180-2.
    let sha256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assert_eq!(
        json!(audit.files[1]),
        json!({ "name": "input 1", "sha256": sha256, "documents": 1 })
    );
}
