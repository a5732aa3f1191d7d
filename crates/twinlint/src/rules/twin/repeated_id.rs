use super::repeats::{Overlap, repeated_ids};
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
    for (id, _) in repeated_ids(shell).into_iter().filter(|(_, overlap)| *overlap == Overlap::All) {
        let removal = Edit::removal(shell.document().text(), id.entry.span());
        let message = format!("{} comes twice with the same value and visibility", quote(id.name));
        let assumption =
            (id.entry.members().count() > 3).then_some("its other properties do not matter");
        cx.report(&RULE, id.entry, message).help("keep one; some registries refuse the twin").fix(
            "remove it",
            assumption,
            vec![removal],
        );
    }
    let mut values = [None; SINGLE.len()];
    for id in descriptor::asset_ids(shell) {
        let Some(at) = SINGLE.iter().position(|name| *name == id.name) else { continue };
        let first = *values[at].get_or_insert(id.text());
        if first != id.text() {
            let message =
                format!("{} is {} here, but {} above", id.name, quote(id.text()), quote(first));
            cx.report(&RULE, id.value, message).help("keep the one that is right");
        }
    }
}

/// Each customer may have a part number and an order of its own.
const SINGLE: &[&str] =
    &["manufacturerId", "manufacturerPartId", "partInstanceId", "van", "batchId", "jisNumber"];
