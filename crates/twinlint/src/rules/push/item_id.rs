use crate::rules::identifier::{jis_call_date, manufacturer_id};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/item-id",
    level: Level::Warning,
    summary: "An item's catenaXId, manufacturerId or jisCallDate is malformed.",
    why: "The API takes any text, but the receiver cannot match or link such a part.",
    reference: "CX-0127 §4.1",
    example: Example::set("UniqueIdPush", "/content/listOfItems/0/catenaXId", r#""PMP-0042""#),
    trigger: Trigger::On(&[Role::PushedPart], check),
};

fn check(cx: &mut Context, item: Value) {
    for member in item.members() {
        let Some(text) = member.value.as_str().filter(|text| !text.trim().is_empty()) else {
            continue;
        };
        match member.name() {
            "catenaXId" | "catenaxId" if !Format::Uuid.accepts(text) => {
                cx.report_format(
                    &RULE,
                    member.value,
                    Format::Uuid,
                    format!("{} is not a Catena-X ID", quote(text)),
                );
            }
            "manufacturerId" if !bpn::is_bpnl(text) => {
                manufacturer_id::report(cx, &RULE, member.value, text)
            }
            "jisCallDate" => jis_call_date::check_value(cx, &RULE, member.value, text),
            _ => {}
        }
    }
}
