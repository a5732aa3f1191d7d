use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "identifier/manufacturer-id",
    level: Level::Warning,
    summary: "A manufacturerId is not a BPNL.",
    why: "Partners use it to find the manufacturer's connector.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("SerialPart", "/localIdentifiers/0/value", r#""Pump Works Ltd""#),
    trigger: Trigger::On(&[Role::LocalIdentifier], check),
};

fn check(cx: &mut Context, entry: Value) {
    if let Some((value, text)) =
        payload::local_value(entry, "manufacturerId").filter(|(_, text)| !bpn::is_bpnl(text))
    {
        report(cx, &RULE, value, text);
    }
}

pub fn report(cx: &mut Context, rule: &'static Rule, value: Value, text: &str) {
    cx.report(
        rule,
        value,
        format!("the manufacturerId {} {}", quote(text), bpn::complaint(text, "BPNL")),
    )
    .help("give the manufacturer's number: BPNL and 12 letters or digits")
    .mend(value, Format::Bpnl.mend(text));
}
