//! A compiled schema.

use jsonschema::error::ValidationErrorKind;
use jsonschema::{Draft, ValidationError, Validator};
use serde_json::Value as Tree;
use twinlint::json::{Input, Locator, Source, Type, Value};
use twinlint::{Error, ErrorCode, MAX_DIAGNOSTICS, Violation, printable};

use crate::wording;

pub struct Schema {
    tree: Tree,
    validator: Validator,
}

fn unusable(reason: impl std::fmt::Display) -> Error {
    Error::new(
        ErrorCode::InvalidSchema,
        printable(&format!("this schema cannot be used: {reason}")),
    )
}

impl Schema {
    pub fn read(input: Input) -> Result<Self, Error> {
        let source = Source::new(input).map_err(|fatal| unusable(fatal.message))?;
        let line = |at| Locator::new(&source.text).position(at).line;
        let document = source.parse().map_err(|fatal| match fatal.span {
            Some(span) => unusable(format!("{} (line {})", fatal.message, line(span.start))),
            None => unusable(fatal.message),
        })?;
        if let Some(slip) = document.slips().first().filter(|_| !document.is_json()) {
            return Err(unusable(format!("line {} is not plain JSON", line(slip.span.start))));
        }
        Self::new(to_tree(document.root()))
    }

    pub fn new(mut tree: Tree) -> Result<Self, Error> {
        const KEYWORDS: [&str; 9] = [
            "$schema",
            "type",
            "properties",
            "$ref",
            "allOf",
            "anyOf",
            "oneOf",
            "required",
            "enum",
        ];
        // Any object is a schema that passes everything, so a payload given by mistake would be too.
        if !KEYWORDS.iter().any(|keyword| tree.get(keyword).is_some()) {
            return Err(unusable("it has no $schema, type or properties, so it is no JSON Schema"));
        }
        let draft = draft_of(&tree)?;
        tree.as_object_mut().and_then(|members| members.remove("$schema"));
        let options =
            jsonschema::options().with_draft(draft).should_validate_formats(true).offline();
        let validator = options.build(&tree).map_err(|error| unusable(describe_flaw(&error)))?;
        Ok(Self { tree, validator })
    }

    /// What reports call the model.
    pub fn name(&self) -> String {
        let names = ["x-samm-aspect-model-urn", "$id", "id", "title"];
        names
            .iter()
            .find_map(|name| self.tree.get(name)?.as_str())
            .unwrap_or("JSON Schema")
            .to_owned()
    }

    pub fn accepts(&self, value: &Tree) -> bool {
        self.validator.is_valid(value)
    }

    pub fn check<'a>(&self, document: Value<'a>) -> Vec<Violation<'a>> {
        let tree = to_tree(document);
        // One more than a report holds shows that it is cut short.
        let errors = self.validator.iter_errors(&tree).take(MAX_DIAGNOSTICS + 1);
        wording::violations(errors.collect(), document, &self.tree)
    }
}

/// SAMM writes draft 4, under more than one spelling of its address.
fn draft_of(schema: &Tree) -> Result<Draft, Error> {
    let Some(address) = schema.get("$schema") else { return Ok(Draft::Draft4) };
    let drafts = [
        ("draft-04", Draft::Draft4),
        ("draft-06", Draft::Draft6),
        ("draft-07", Draft::Draft7),
        ("2019-09", Draft::Draft201909),
        ("2020-12", Draft::Draft202012),
    ];
    let known = drafts
        .into_iter()
        .find(|(name, _)| address.as_str().is_some_and(|address| address.contains(name)));
    known
        .map(|(_, draft)| draft)
        .ok_or_else(|| unusable(format!("{address} is no draft from 4 to 2020-12")))
}

fn describe_flaw(error: &ValidationError) -> String {
    let place = error.instance_path().as_str();
    match error.kind() {
        ValidationErrorKind::Referencing(cause) => {
            format!("a $ref leads nowhere, and nothing is fetched: {cause}")
        }
        _ if place.is_empty() => error.masked().to_string(),
        _ => format!("at {place}, {}", error.masked_with(wording::brief(error.instance()))),
    }
}

pub fn to_tree(value: Value) -> Tree {
    match value.kind() {
        Type::Null => Tree::Null,
        Type::Boolean => value.as_bool().into(),
        Type::Number => serde_json::from_str(value.raw()).unwrap_or_else(|_| value.as_f64().into()),
        Type::String => value.as_str().into(),
        Type::Array => value.items().map(to_tree).collect(),
        Type::Object => {
            value.members().map(|member| (member.name(), to_tree(member.value))).collect()
        }
    }
}
