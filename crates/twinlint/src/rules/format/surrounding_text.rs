use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/surrounding-text",
    level: Level::Warning,
    summary: "A time or a unit has other text around it.",
    why: "Some published patterns are not anchored, so the schema passes any text that contains a match. Receivers \
        then fail to parse it.",
    reference: "",
    example: Example::set(
        "SingleLevelBomAsBuilt@4.0.0",
        "/childItems/0/createdOn",
        r#""2025-03-12T09:30:00 CET""#,
    ),
    trigger: Trigger::On(&[Role::Unit, Role::Timestamp], check),
};

fn check(cx: &mut Context, value: Value) {
    let text = value.as_str().unwrap_or_default();
    match Moment::find_timestamp(text) {
        None => check_unit(cx, value, text),
        Some(found) if Moment::parse(text).is_none() => report_time(cx, value, text, &text[found]),
        Some(_) => {}
    }
}

fn check_unit(cx: &mut Context, unit: Value, text: &str) {
    let is_name = |part: &str| part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if !text.split_once(':').is_some_and(|(prefix, name)| is_name(prefix) && is_name(name)) {
        let finding = cx.report(&RULE, unit, format!("{} has text around the unit", quote(text)));
        finding.help("give the unit alone, such as unit:piece").mend(unit, Format::Unit.mend(text));
    }
}

fn report_time(cx: &mut Context, value: Value, text: &str, time: &str) {
    let finding = cx.report(
        &RULE,
        value,
        format!("{} has text around the time {}", quote(text), quote(time)),
    );
    let mend = Format::DateOrTimestamp.mend(text);
    finding.help("give the time alone, with a zone as Z or such as +01:00").mend(value, mend);
}
