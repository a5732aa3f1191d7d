use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "identifier/jis-call-date",
    level: Level::Warning,
    summary: "A jisCallDate is not an ISO 8601 date or time.",
    why: "It is part of the lookup, so both partners must spell it alike: YYYY-MM-DD, or with Thh:mm:ss and an \
        optional offset.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("JustInSequencePart", "/localIdentifiers/3/value", r#""10.03.2025""#),
    trigger: Trigger::On(&[Role::LocalIdentifier], check),
};

fn check(cx: &mut Context, entry: Value) {
    if let Some((value, text)) = payload::local_value(entry, "jisCallDate") {
        check_value(cx, &RULE, value, text);
    }
}

pub fn check_value(cx: &mut Context, rule: &'static Rule, value: Value, text: &str) {
    // The standard's three forms have no fraction of a second.
    let is_listed_form = text.as_bytes().get(4) == Some(&b'-') && !text.contains('.');
    if is_listed_form && Moment::parse(text).is_some_and(Moment::exists) {
        return;
    }
    let finding = cx.report(
        rule,
        value,
        format!("the jisCallDate {} is not a date in a form that the standard lists", quote(text)),
    );
    finding.help("write YYYY-MM-DD, YYYY-MM-DDThh:mm:ss, or that with an offset such as +01:00");
    finding.mend(value, Format::DateOrTimestamp.mend(text).filter(|mend| mend.text != text));
}
