use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/unknown",
    level: Level::Error,
    summary: "The document is no Industry Core document.",
    why: "Its property names fit none of the known models, so there is nothing to check it against.",
    reference: "",
    example: Example::Text(r#"{"name": "left-pad", "version": "1.3.0"}"#),
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, document: Value) {
    let envelope = crate::records::envelope_name(document);
    let (message, help) = match document.kind() {
        Type::Object if envelope.is_some() => (
            format!("this is {}", envelope.unwrap_or_default()),
            "validateAll, checkChain and the CLI check each of its documents",
        ),
        Type::Object if document.is_empty() => ("this object is empty".to_owned(), NAME_A_MODEL),
        Type::Object => {
            let names: Vec<_> =
                document.members().take(3).map(|member| quote(member.name())).collect();
            (
                format!("no Industry Core model has properties like {}", join(&names, "and")),
                NAME_A_MODEL,
            )
        }
        Type::Array => {
            ("this is a list".to_owned(), "validateAll and the CLI check each of its items")
        }
        Type::String if document.as_str().is_some_and(|text| text.starts_with('{')) => (
            "this is JSON inside a string".to_owned(),
            "it was encoded twice; give the text within",
        ),
        _ => (format!("this is {}", describe(document)), "a payload is a JSON object"),
    };
    let start = document.span().start;
    let finding = findings
        .report(&RULE, document, format!("not a Catena-X Industry Core document: {message}"))
        .help(help);
    if matches!(document.kind(), Type::Object | Type::Array) {
        finding.span(start..start + 1);
    }
}

const NAME_A_MODEL: &str = "if it is meant to be one, name its model to see what it lacks";
