use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "value/site-id",
    level: Level::Warning,
    summary: "A site ID is not a BPNS.",
    why: "Early versions take any text here, but current ones demand a BPNS.",
    reference: "CX-0010",
    example: Example::set("SerialPart@2.0.0", "/sites/0/catenaXsiteId", r#""Plant 7""#),
    trigger: Trigger::On(&[Role::Site], check),
};

fn check(cx: &mut Context, site: Value) {
    if let Some(id) = site.as_str().filter(|id| !bpn::is_bpns(id)) {
        cx.report(&RULE, site, format!("the site ID {} {}", quote(id), bpn::complaint(id, "BPNS")))
            .help("give the site's number: BPNS and 12 letters or digits")
            .mend(site, Format::Bpns.mend(id));
    }
}
