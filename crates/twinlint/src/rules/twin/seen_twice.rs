use super::repeats::{Overlap, repeated_ids};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/seen-twice",
    level: Level::Warning,
    summary: "A partner sees a specific asset ID in two entries, such as its own and a public one.",
    why: "The Tractus-X registry finds a twin only if as many entries match as IDs were asked for, so \
          this partner's lookup finds nothing.",
    reference: "Tractus-X Digital Twin Registry",
    example: Example::set(
        "ShellDescriptor",
        "/specificAssetIds/5",
        r#"{"name": "manufacturerPartId", "value": "PMP-7", "externalSubjectId": {"type": "ExternalReference", "keys": [{"type": "GlobalReference", "value": "PUBLIC_READABLE"}]}}"#,
    ),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    for (id, overlap) in repeated_ids(shell) {
        let Overlap::Partner(partner) = overlap else { continue };
        let message = format!(
            "{} sees {} in two entries, which hides the twin from its lookups",
            quote(partner),
            quote(id.name)
        );
        cx.report_start(&RULE, id.entry, message)
            .help("keep one entry, with all that may see it in its keys");
    }
}
