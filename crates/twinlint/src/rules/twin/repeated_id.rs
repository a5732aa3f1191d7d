use std::collections::{HashMap, HashSet};

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/repeated-id",
    level: Level::Warning,
    summary: "A specific asset ID comes twice for one partner, or with two values.",
    why: "An entry is repeated only to show it to another partner, and a part has one manufacturer \
          and one number.",
    reference: "CX-0127 §2.1.4",
    example: Example::set(
        "ShellDescriptor",
        "/specificAssetIds/5",
        r#"{"name": "manufacturerPartId", "value": "PMP-7", "externalSubjectId": {"type": "ExternalReference", "keys": [{"type": "GlobalReference", "value": "BPNL00000003AYRE"}]}}"#,
    ),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let (mut seen, mut values) = (HashSet::new(), HashMap::new());
    for id in descriptor::asset_ids(shell) {
        let mut words: Vec<_> = id.subjects().filter_map(Value::as_str).collect();
        words.sort_unstable();
        words.extend([id.name, id.text()]);
        let first = *values.entry(id.name).or_insert(id.text());
        if !seen.insert(words.join("\0")) {
            let removal = Edit::removal(shell.document().text(), id.entry.span());
            cx.report(
                &RULE,
                id.entry,
                format!("{} comes twice with the same value and visibility", quote(id.name)),
            )
            .help("keep one; some registries refuse the twin")
            .fix(
                "remove it",
                (id.entry.members().count() > 3).then_some("its other properties do not matter"),
                vec![removal],
            );
        } else if first != id.text() && SINGLE.contains(&id.name) {
            cx.report(
                &RULE,
                id.value,
                format!("{} is {} here, but {} above", id.name, quote(id.text()), quote(first)),
            )
            .help("keep the one that is right");
        }
    }
}

/// Each customer may have a part number and an order of its own.
const SINGLE: &[&str] =
    &["manufacturerId", "manufacturerPartId", "partInstanceId", "van", "batchId", "jisNumber"];
