use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/uuid",
    level: Level::Error,
    summary: "An ID is not a UUID in the form that the model wants.",
    why: "Most versions take it with or without urn:uuid:, and a few early ones only one way.",
    reference: "",
    example: Example::set("SerialPart", "/catenaXId", r#""PMP-0042""#),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, format: Format, value: Value, text: &str) {
    let complaint = match format {
        Format::UuidUrn if uuid::is_uuid(text) => "lacks the prefix urn:uuid:",
        Format::BareUuid if uuid::is_uuid(uuid::bare(text)) => "has a prefix",
        _ if text.trim() != text => "has white space around it",
        _ if format.mend(text).is_some() => "is a UUID in another spelling",
        _ => "is not a UUID",
    };
    cx.report_format(&RULE, value, format, format!("{} {complaint}", quote(text)));
}
