//! From the `jsonschema` crate's errors to messages in twinlint's words.

use std::collections::HashSet;

use jsonschema::ValidationError;
use jsonschema::error::{TypeKind, ValidationErrorKind as Kind};
use serde_json::Value as Tree;
use twinlint::json::{Type, Value, describe, repeated_items, segments};
use twinlint::model::value::Format;
use twinlint::words::{closest, join, quote};
use twinlint::{Violation, printable};

const MOST_CHOICES: usize = 12;

pub fn violations<'a>(
    errors: Vec<ValidationError>,
    root: Value<'a>,
    schema: &Tree,
) -> Vec<Violation<'a>> {
    let mut told = HashSet::new();
    let mut violations = Vec::new();
    for error in errors {
        let path = error.instance_path().as_str();
        // A single value that breaks two keywords is one mistake.
        let value = root.at_pointer(path).unwrap_or(root);
        if matches!(value.kind(), Type::Object | Type::Array) || told.insert(value.index()) {
            let rule = error.schema_path().as_str();
            let subschema = rule
                .rsplit_once('/')
                .and_then(|(parent, _)| schema.pointer(parent))
                .unwrap_or(&Tree::Null);
            violations.push(violation(&error, value, subschema));
        }
    }
    violations
}

pub fn brief(value: &Tree) -> String {
    match value {
        Tree::String(text) => quote(text),
        Tree::Array(_) => "the list".to_owned(),
        Tree::Object(_) => "the object".to_owned(),
        scalar => scalar.to_string(),
    }
}

fn violation<'a>(error: &ValidationError, value: Value<'a>, subschema: &Tree) -> Violation<'a> {
    let found = brief(error.instance());
    let name = match segments(error.instance_path().as_str()).last() {
        Some(index) if index.parse::<usize>().is_ok() => "this item".to_owned(),
        Some(name) => quote(&name),
        None => "the document".to_owned(),
    };
    let about = subschema["description"].as_str().map(|text| {
        printable(text.split(". ").next().unwrap_or(text).trim().trim_end_matches('.'))
    });
    let new = |rule, message, help: Option<String>| Violation {
        rule,
        value,
        missing: None,
        message,
        help: help.or(about.clone()),
    };
    match error.kind() {
        Kind::Required { property } => {
            missing(value, property.as_str().unwrap_or_default(), subschema)
        }
        Kind::Type { kind } => new(
            "shape/type",
            format!("{name} is {}, not {}", describe(value), type_words(kind)),
            None,
        ),
        Kind::Enum { options } => {
            new("shape/enum", format!("{name} cannot be {found}"), Some(choices(value, options)))
        }
        Kind::Constant { expected_value } => new(
            "shape/enum",
            format!("{name} cannot be {found}"),
            Some(format!("the model wants {}", brief(expected_value))),
        ),
        Kind::UniqueItems => {
            let positions = repeated_items(value)
                .first()
                .map(|(_, first)| format!("; the first is at index {first}"));
            new(
                "shape/unique",
                format!("{name} has an item twice{}", positions.unwrap_or_default()),
                Some("keep one of them".to_owned()),
            )
        }
        Kind::Pattern { pattern } => new(
            "schema/keyword",
            format!("{found} is not in the form that {name} needs"),
            pattern_words(pattern, about.as_deref()),
        ),
        Kind::AnyOf { .. } | Kind::OneOfNotValid { .. } => new(
            "schema/keyword",
            format!("{name} has none of the forms that the model allows"),
            None,
        ),
        Kind::OneOfMultipleValid { .. } => new(
            "schema/keyword",
            format!("{name} fits more than one of the model's alternatives"),
            None,
        ),
        Kind::Not { .. } => {
            new("schema/keyword", format!("{name} has a form that the model forbids"), None)
        }
        _ => new("schema/keyword", printable(&error.masked_with(found).to_string()), None),
    }
}

fn missing<'a>(object: Value<'a>, name: &str, subschema: &Tree) -> Violation<'a> {
    let unknown = object
        .members()
        .map(|member| member.name())
        .filter(|key| subschema["properties"].get(key).is_none());
    let (note, help) = match closest(name, unknown) {
        Some(slip) => {
            (format!(", but there is {}", quote(slip)), format!("did you mean {}?", quote(name)))
        }
        None => (String::new(), "the model requires it".to_owned()),
    };
    Violation {
        rule: "shape/required",
        value: object,
        missing: Some(name.to_owned()),
        message: format!("{} is missing{note}", quote(name)),
        help: Some(help),
    }
}

fn type_words(kind: &TypeKind) -> String {
    let names: Vec<_> = match kind {
        TypeKind::Single(only) => vec![only.to_string()],
        TypeKind::Multiple(several) => several.iter().map(|each| each.to_string()).collect(),
    };
    let words = names.iter().map(|name| match name.as_str() {
        "string" => "text",
        "array" => "a list",
        "object" => "an object",
        "boolean" => "true or false",
        "integer" => "a whole number",
        "number" => "a number",
        other => other,
    });
    join(&words.collect::<Vec<_>>(), "or")
}

fn choices(value: Value, options: &Tree) -> String {
    let options = options.as_array().map_or(&[][..], Vec::as_slice);
    match value.as_str().and_then(|text| closest(text, options.iter().filter_map(Tree::as_str))) {
        Some(meant) => format!("did you mean {}?", quote(meant)),
        None => {
            let mut words: Vec<_> = options.iter().take(MOST_CHOICES).map(brief).collect();
            words.extend(
                (options.len() > MOST_CHOICES)
                    .then(|| format!("one of {} more", options.len() - MOST_CHOICES)),
            );
            format!("the model wants {}", join(&words, "or"))
        }
    }
}

/// The models share a few patterns, which have words. For others, the author's description is
/// all there is, and only without one does the expression itself show.
fn pattern_words(pattern: &str, about: Option<&str>) -> Option<String> {
    let signs = [
        ("{12}$)|(^urn:uuid:", Format::Uuid),
        ("^BPNL[a-zA-Z0-9]{12}$", Format::Bpnl),
        ("^BPNS[a-zA-Z0-9]{12}$", Format::Bpns),
        ("[a-zA-Z]*:[a-zA-Z]+", Format::Curie),
        ("3[01])T(([01]", Format::Timestamp),
        ("3[01])(T(([01]", Format::DateOrTimestamp),
    ];
    let known = signs
        .iter()
        .find(|(sign, _)| pattern.contains(sign))
        .map(|(_, format)| format!("the model wants {}", format.expected()));
    known.or_else(|| {
        about.is_none().then(|| {
            format!("the schema has no words for it, only the pattern {}", printable(pattern))
        })
    })
}
