use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/hidden-id",
    level: Level::Warning,
    summary: "A specific asset ID has no externalSubjectId.",
    why: "Only the twin's owner sees such an entry, so no customer can find the part by it.",
    reference: "CX-0127 §2.1.4",
    example: Example::remove("ShellDescriptor", "/specificAssetIds/3/externalSubjectId"),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let mut hidden = descriptor::asset_ids(shell)
        .filter(|id| id.entry.get("externalSubjectId").is_none() && id.subjects().next().is_none());
    let Some(first) = hidden.next() else { return };
    let which = match hidden.count() {
        0 => quote(first.name),
        more => format!("{} and {more} more", quote(first.name)),
    };
    cx.report_start(&RULE, first.entry, format!("no partner can see {which}"))
        .child("externalSubjectId")
        .help("name the customer's BPNL in an externalSubjectId on each entry");
}
