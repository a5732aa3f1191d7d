use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/partner",
    level: Level::Warning,
    summary: "A link's business partner is not the manufacturer of the linked part.",
    why: "Consumers ask that partner's registry for the twin.",
    reference: "CX-0045 §2",
    example: Example::Set(&[
        PART,
        PARENTS_BOM.with(&[("/childItems/0/businessPartner", STRANGER)]),
    ]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for edge in &set.edges().all {
        for (link, linked) in [(edge.in_bom(set), edge.child), (edge.in_usage(set), edge.parent)] {
            let maker = set.manufacturer_of(linked).filter(|number| bpn::is_bpnl(number));
            let Some((link, maker)) = link.zip(maker) else { continue };
            cx.checked += 1;
            if let Some(partner) = set.symbols.some(link.partner.text).filter(|it| *it != maker) {
                let message = format!(
                    "the partner is {}, but {} is made by {maker}",
                    quote(partner),
                    set.label(linked)
                );
                let help = "name the company whose registry has the linked part's twin";
                cx.report(&RULE, link.partner.place, About::Link(edge), message, help);
            }
        }
    }
}
