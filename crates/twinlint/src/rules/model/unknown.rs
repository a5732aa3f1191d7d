use crate::model::neighbour;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/unknown",
    level: Level::Error,
    summary: "The document is no Industry Core document.",
    why: "Its property names fit none of the known models, so there is nothing to check it \
          against. Catena-X has many models outside the Industry Core, and some share a few of its names.",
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
        Type::Object => (other_model(document), CHECK_AS_OTHER),
        Type::Array if !document.items().any(|item| item.kind() == Type::Object) => {
            let first = document
                .items()
                .next()
                .map(|item| format!("; the first item is {}", describe(item)));
            (
                format!("this is a list with no object{}", first.unwrap_or_default()),
                "a payload is a JSON object",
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

fn other_model(document: Value) -> String {
    if let Some(name) = neighbour(document) {
        return format!("it looks like another model, {name}");
    }
    let is_ours = |name: &str| {
        let mut aspects = Model::all().filter(|model| model.family.is_aspect());
        aspects.any(|model| model.shape().field(name).is_some())
    };
    let names = || document.members().take(16).map(Member::name);
    let (own, shared) =
        (names().filter(|name| !is_ours(name)), names().filter(|name| is_ours(name)));
    let names: Vec<_> = own.chain(shared).take(3).map(quote).collect();
    format!("it looks like another model, with properties like {}", join(&names, "and"))
}

const CHECK_AS_OTHER: &str = "check it against its own schema; if it is meant to be an Industry \
                              Core document, name its model to see what it lacks";
const NAME_A_MODEL: &str = "if it is meant to be one, name its model to see what it lacks";
