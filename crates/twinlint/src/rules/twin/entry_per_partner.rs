use super::repeats::{Overlap, repeated_ids};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/entry-per-partner",
    level: Level::Info,
    summary: "A specific asset ID stands once for each partner.",
    why: "That is the KIT's form, and valid. But the Tractus-X registry finds a twin by counting the \
          entries that match, so each partner finds it, its owner does not, and in the granular mode \
          nobody does. One entry with a key for each partner is found by all.",
    reference: "Tractus-X Digital Twin Registry",
    example: Example::set(
        "ShellDescriptor",
        "/specificAssetIds/5",
        r#"{"name": "manufacturerPartId", "value": "PMP-7", "externalSubjectId": {"type": "ExternalReference", "keys": [{"type": "GlobalReference", "value": "BPNL000000000065"}]}}"#,
    ),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let mut later =
        repeated_ids(shell).into_iter().filter(|(_, overlap)| *overlap == Overlap::None);
    let Some((id, _)) = later.next() else { return };
    let message = format!(
        "{} stands once for each partner, so its owner cannot look the twin up in the Tractus-X registry",
        quote(id.name)
    );
    cx.report_start(&RULE, id.entry, message)
        .help("name all partners in the keys of one entry, as the option joinPartners does");
}
