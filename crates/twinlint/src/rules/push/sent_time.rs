use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/sent-time",
    level: Level::Warning,
    summary: "A time in a message's header has no zone.",
    why: "The header's model calls these times zone-aware, though its pattern does not insist.",
    reference: "Unique ID Push API 2.0.0",
    example: Example::set("UniqueIdPush", "/header/sentDateTime", r#""2025-03-12T09:30:00""#),
    trigger: Trigger::On(&[Role::Push, Role::Event], check),
};

fn check(cx: &mut Context, message: Value) {
    for name in ["sentDateTime", "expectedResponseBy"] {
        if let Some((value, _)) = message
            .get("header")
            .and_then(|header| payload::moment(header, name))
            .filter(|(_, time)| time.lacks_zone() && time.exists())
        {
            let text = value.as_str().unwrap_or_default();
            cx.report(&RULE, value, format!("the time {} has no zone", quote(text)))
                .help("add Z, or an offset such as +01:00")
                .mend(value, Format::DateOrZonedTime.mend(text));
        }
    }
}
