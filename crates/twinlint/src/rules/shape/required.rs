use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "shape/required",
    level: Level::Error,
    summary: "A required property is missing.",
    why: "If the object has a similar name in its place, the two are reported as one mistake.",
    reference: "",
    example: Example::remove("SerialPart", "/partTypeInformation/manufacturerPartId"),
    trigger: Trigger::Called,
};

/// `stand_in` is an unknown property that was probably meant to be this one.
#[cold]
pub fn report(cx: &mut Context, object: Value, field: &'static Field, stand_in: Option<Member>) {
    let name = field.name;
    let Some(member) = stand_in else {
        let help = format!("{} needs it, as {}. {}", cx.model, field.shape.expected(), field.about);
        cx.report_missing(&RULE, object, name).help(help.trim_end_matches('.'));
        return;
    };
    let message = format!("\"{name}\" is missing, but there is {}", quote(member.name()));
    super::unknown_property::suggest(
        cx.report(&RULE, object, message).child(name).span(member.key.span()),
        member,
        name,
    );
}
