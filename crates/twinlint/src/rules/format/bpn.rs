use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/bpn",
    level: Level::Error,
    summary: "A business partner number is malformed, or of the wrong kind.",
    why: "A BPNL names a company and leads to its connector. A BPNS names one of its sites.",
    reference: "",
    example: Example::set(
        "SingleLevelBomAsBuilt",
        "/childItems/0/businessPartner",
        r#""BPNS0000000000WN""#,
    ),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, format: Format, value: Value, text: &str) {
    let complaint = bpn::complaint(text, if format == Format::Bpns { "BPNS" } else { "BPNL" });
    cx.report_format(&RULE, value, format, format!("{} {complaint}", quote(text)));
}
