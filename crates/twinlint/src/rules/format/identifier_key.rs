use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/identifier-key",
    level: Level::Error,
    summary: "A local identifier has a key that the model does not allow.",
    why: "From 3.0.0 on, any other key needs the prefix customKey:. The examples in CX-0127 itself use \
        manufacturerPartId, which their schema refuses.",
    reference: "",
    example: Example::set(
        "SerialPart",
        "/localIdentifiers/2",
        r#"{"key": "manufacturerPartId", "value": "PMP-7"}"#,
    ),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, format: Format, value: Value, text: &str) {
    let (model, allowed) = (cx.model, format.expected());
    let finding = cx.report_format(
        &RULE,
        value,
        format,
        format!("{} is not allowed as a local identifier key", quote(text)),
    );
    let is_type_property =
        model.shape().field("partTypeInformation").is_some_and(|f| f.shape.field(text).is_some());
    if let Some(meant) = closest(text, format.choices().iter().copied()) {
        finding.help(format!("did you mean \"{meant}\"?"));
        // A typo must not be tucked away as a custom key.
        if !same_letters(text, meant) {
            finding.replace(value, meant, Some("it is a typo"));
        }
    } else if is_type_property {
        finding.help(format!(
            "{text} belongs in partTypeInformation; as a key, {model} wants {allowed}"
        ));
    }
}
