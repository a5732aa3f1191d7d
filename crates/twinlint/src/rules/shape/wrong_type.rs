use crate::json::Layout;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "shape/type",
    level: Level::Error,
    summary: "A value has the wrong JSON type.",
    why: "A number in quotes is text, and null is a value of its own: neither stands for a number or for a missing \
        property.",
    reference: "",
    example: Example::set("SingleLevelBomAsBuilt", "/childItems/0/quantity/value", r#""1.5""#),
    trigger: Trigger::Called,
};

#[cold]
pub fn report(cx: &mut Context, slot: Slot, shape: &Shape, value: Value) {
    if matches!(slot, Slot::Member(field, _) if field.tolerated.contains(&value.kind())) {
        return;
    }
    let wanted = match shape.json_type() {
        Type::String => "text",
        Type::Object => "an object",
        _ => &shape.expected(),
    };
    let help = format!("{} wants {}", cx.model, shape.expected());
    let finding =
        cx.report(&RULE, value, format!("{slot} is {}, not {wanted}", describe(value))).help(help);
    let span = value.span();
    if let Some(meant) = shape.coerce(value) {
        let text = meant.to_text(Layout::COMPACT);
        let shown = meant.as_str().map_or_else(|| text.clone(), quote);
        finding.fix(&format!("change it to {shown}"), None, vec![Edit::new(span, text)]);
    } else if shape.is_lone_item(value) {
        let brackets =
            vec![Edit::new(span.start..span.start, "["), Edit::new(span.end..span.end, "]")];
        finding.fix("put it in a list", None, brackets);
    } else if let Slot::Member(Field { required: false, .. }, member) = slot
        && value.kind() == Type::Null
    {
        let removal = Edit::removal(value.document().text(), member.span());
        finding.help("leave an optional property out when it has no value").fix(
            "remove it",
            None,
            vec![removal],
        );
    }
}
