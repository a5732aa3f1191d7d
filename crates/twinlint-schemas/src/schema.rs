//! A compiled schema.

use jsonschema::error::ValidationErrorKind;
use jsonschema::{Draft, ValidationError, Validator};
use serde_json::Value as Tree;
use twinlint::json::{Input, Locator, Source, Type, Value};
use twinlint::records::Documents;
use twinlint::{Error, ErrorCode, MAX_DIAGNOSTICS, Violation, printable};

use crate::{dialect, wording};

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
        if !dialect::is_schema(&tree) {
            return Err(unusable(
                "it has no keyword such as type or properties, so it is no JSON Schema",
            ));
        }
        dialect::drop_repeated_names(&mut tree);
        let address = tree.as_object_mut().and_then(|members| members.remove("$schema"));
        let validator = match address {
            Some(address) => {
                let unknown = || unusable(format!("{address} is no draft from 4 to 2020-12"));
                compile(&tree, dialect::draft_at(&address).ok_or_else(unknown)?)?
            }
            None => compile_undeclared(&tree)?,
        };
        Ok(Self { tree, validator })
    }

    /// What the schema describes. A list of anything else holds many documents.
    pub fn documents(&self) -> Documents {
        const MOST_REFERENCES: usize = 8;
        let target =
            |schema: &&Tree| self.tree.pointer(schema["$ref"].as_str()?.strip_prefix('#')?);
        let mut roots = std::iter::successors(Some(&self.tree), target).take(MOST_REFERENCES);
        let described = |schema: &Tree| {
            let has = |keywords: &[&str]| keywords.iter().any(|name| schema.get(name).is_some());
            match schema["type"].as_str() {
                Some("array") => Some(Documents::Lists),
                Some("object") => Some(Documents::Objects),
                Some(_) => Some(Documents::Values),
                None => has(&[
                    "items",
                    "prefixItems",
                    "contains",
                    "minItems",
                    "maxItems",
                    "uniqueItems",
                ])
                .then_some(Documents::Lists),
            }
        };
        roots.find_map(described).unwrap_or(Documents::Values)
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

fn compile(tree: &Tree, draft: Draft) -> Result<Validator, Error> {
    let options = jsonschema::options().with_draft(draft).should_validate_formats(true).offline();
    options.build(tree).map_err(|error| unusable(describe_flaw(&error)))
}

/// If no draft takes it, the fault is the one that the newest finds.
fn compile_undeclared(tree: &Tree) -> Result<Validator, Error> {
    let mut renewed = tree.clone();
    dialect::renew(&mut renewed);
    let (newest, older) = dialect::likely_drafts(&mut renewed);
    compile(&renewed, newest)
        .or_else(|fault| older.iter().find_map(|draft| compile(&renewed, *draft).ok()).ok_or(fault))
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
