use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "value/bpn-check",
    level: Level::Off,
    summary: "A BPN's check characters are wrong.",
    why: "The last two characters catch typing errors (ISO/IEC 7064 MOD 1271-36). Example and test BPNs seldom \
        have right ones, so the rule is off unless you turn it on.",
    reference: "CX-0010",
    example: Example::set(
        "SingleLevelBomAsBuilt",
        "/childItems/0/businessPartner",
        r#""BPNL00000003AYER""#,
    ),
    trigger: Trigger::On(
        &[Role::Partner, Role::Site, Role::LocalIdentifier, Role::SpecificAssetId],
        check,
    ),
};

fn check(cx: &mut Context, value: Value) {
    let value = descriptor::AssetId::of(value)
        .filter(|id| id.is("manufacturerId"))
        .map_or(value, |id| id.value);
    let Some(number) = value.as_str().filter(|text| bpn::is_bpnl(text) || bpn::is_bpns(text))
    else {
        return;
    };
    if !bpn::has_right_check_characters(number) {
        cx.report(&RULE, value, format!("the check characters of {} are wrong", quote(number)))
            .help("look for a typing error, or ask the partner for the number");
    }
}
