use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/push-receiver",
    level: Level::Error,
    summary: "A push goes to a partner who may not see the twin.",
    why: "It gives the part's IDs away, and the receiver finds no twin for them.",
    reference: "CX-0127 §4.1",
    example: Example::Set(&[TWIN, PUSH.replacing(&[(CUSTOMER, STRANGER)])]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for (push, item) in set.pushed() {
        let Some(twin) = set.twin_for(item.part, push.receiver.text) else { continue };
        let Some(receiver) = set.symbols.some(push.receiver.text) else { continue };
        cx.checked += 1;
        if !twin.is_shown_to(push.receiver.text)
            && set.value(twin, "manufacturerId") != Some(receiver)
        {
            let message = format!(
                "{} is sent to {}, who may not see its twin ({})",
                set.label(item.part),
                quote(receiver),
                set.elsewhere(twin.id.place)
            );
            let help = "send it to the part's customer, or show the twin to this partner";
            cx.report(&RULE, item.id.place, About::Part(item.part), message, help);
        }
    }
}
