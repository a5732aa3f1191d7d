use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/push-sender",
    level: Level::Warning,
    summary: "A push does not come from the part's manufacturer.",
    why: "The sender is the part's supplier, in whose registry the customer will look. Only a \
          trader is another company.",
    reference: "CX-0127 §4.1",
    example: Example::Set(&[PUSH.with(&[("/header/senderBpn", STRANGER)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for push in &set.pushes {
        let Some(sender) = set.symbols.some(push.sender.text) else { continue };
        let foreign = set.descriptions[push.items.clone()].iter().find_map(|item| {
            let maker = set.value(item, "manufacturerId").filter(|maker| bpn::is_bpnl(maker))?;
            (maker != sender).then_some((item.part, maker))
        });
        if let Some((part, maker)) = foreign {
            let message = format!(
                "the sender is {}, but {} is made by {maker}",
                quote(sender),
                set.label(part)
            );
            let help = "check which of sender and receiver is which";
            cx.report(&RULE, push.sender.place, About::Part(part), message, help);
        }
    }
}
