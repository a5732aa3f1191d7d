use crate::rules::identifier::manufacturer_id;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/manufacturer-id",
    level: Level::Error,
    summary: "A twin's manufacturerId is not a BPNL.",
    why: "It is the first key of every lookup.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("ShellDescriptor", "/specificAssetIds/0/value", r#""BPNS0000000000WN""#),
    trigger: Trigger::On(&[Role::SpecificAssetId], check),
};

fn check(cx: &mut Context, entry: Value) {
    if let Some(id) = descriptor::AssetId::of(entry)
        .filter(|id| id.is("manufacturerId") && !id.text().is_empty() && !bpn::is_bpnl(id.text()))
    {
        manufacturer_id::report(cx, &RULE, id.value, id.text());
    }
}
