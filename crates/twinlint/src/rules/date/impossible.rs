use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "date/impossible",
    level: Level::Warning,
    summary: "A date or time does not exist.",
    why: "The patterns let 30 February pass, and receivers' date parsers then fail.",
    reference: "ISO 8601",
    example: Example::set("SerialPart", "/manufacturingInformation/date", r#""2025-02-30""#),
    trigger: Trigger::On(&[Role::Moment, Role::Timestamp], check),
};

fn check(cx: &mut Context, value: Value) {
    let text = value.as_str().unwrap_or_default();
    if let Some(reason) = Moment::parse(text).and_then(Moment::impossibility) {
        cx.report(&RULE, value, format!("{} does not exist: {reason}", quote(text)))
            .help("correct the date");
    }
}
