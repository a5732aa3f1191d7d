use crate::rules::identifier::jis_call_date;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/jis-call-date",
    level: Level::Error,
    summary: "A twin's jisCallDate is not an ISO 8601 date or time.",
    why: "It is part of the lookup, so both partners must spell it alike.",
    reference: "CX-0127 §2.1.4",
    example: Example::set(
        "ShellDescriptor",
        "/specificAssetIds/5",
        r#"{"name": "jisCallDate", "value": "10.03.2025", "externalSubjectId": {"type": "ExternalReference", "keys": [{"type": "GlobalReference", "value": "BPNL00000003AYRE"}]}}"#,
    ),
    trigger: Trigger::On(&[Role::SpecificAssetId], check),
};

fn check(cx: &mut Context, entry: Value) {
    if let Some(id) =
        descriptor::AssetId::of(entry).filter(|id| id.is("jisCallDate") && !id.text().is_empty())
    {
        jis_call_date::check_value(cx, &RULE, id.value, id.text());
    }
}
