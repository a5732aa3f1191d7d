use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/subject",
    level: Level::Error,
    summary: "An externalSubjectId names something other than a BPNL.",
    why: "The registry compares it with the BPNL of whoever asks, so nobody would match.",
    reference: "Traceability KIT, Authorization",
    example: Example::set(
        "ShellDescriptor",
        "/specificAssetIds/0/externalSubjectId/keys/0/value",
        r#""Car Works""#,
    ),
    trigger: Trigger::On(&[Role::SpecificAssetId], check),
};

fn check(cx: &mut Context, entry: Value) {
    for subject in
        descriptor::AssetId::of(entry).into_iter().flat_map(descriptor::AssetId::subjects)
    {
        if let Some(text) = subject
            .as_str()
            .filter(|text| !text.is_empty() && *text != descriptor::PUBLIC && !bpn::is_bpnl(text))
        {
            cx.report(&RULE, subject, format!("{} {}", quote(text), bpn::complaint(text, "BPNL")))
                .help("give the BPNL of the partner who may see this entry");
        }
    }
}
