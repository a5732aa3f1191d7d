use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "date/period",
    level: Level::Warning,
    summary: "A period ends before it starts.",
    why: "Such a plan or site is never valid.",
    reference: "",
    example: Example::set(
        "SingleLevelBomAsPlanned",
        "/childItems/0/validityPeriod/validTo",
        r#""2024-12-01""#,
    ),
    trigger: Trigger::On(&[Role::Period], check),
};

fn check(cx: &mut Context, period: Value) {
    for (start, end) in [("validFrom", "validTo"), ("functionValidFrom", "functionValidUntil")] {
        if let Some((from, to)) = payload::reversed(period, start, end) {
            let message = format!(
                "the period ends at {} before it starts at {}",
                quote(to.as_str().unwrap_or_default()),
                quote(from.as_str().unwrap_or_default())
            );
            cx.report(&RULE, to, message).help(format!("swap or correct {start} and {end}"));
        }
    }
}
