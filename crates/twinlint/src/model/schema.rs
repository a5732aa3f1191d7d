//! The tables as JSON Schema, in draft 4 like the published ones.

use super::value::Format;
use super::{Field, Kind, Model, Role, Shape, policy};
use crate::json::Json;

type Keywords = Vec<(String, Json)>;

fn add(keywords: &mut Keywords, keyword: &str, value: impl Into<Json>) {
    keywords.push((keyword.to_owned(), value.into()));
}

impl Model {
    pub fn json_schema(self) -> Json {
        let mut keywords = Keywords::new();
        add(&mut keywords, "$schema", "http://json-schema.org/draft-04/schema#");
        add(&mut keywords, "title", self.to_string().as_str());
        add(&mut keywords, "description", self.family.summary);
        self.describe(self.shape(), &mut keywords);
        let mut schema = Json::Object(keywords);
        if self.shape().role == Role::Policy {
            policy::add_hints(&mut schema);
        }
        schema
    }

    fn schema_of(self, shape: &Shape, about: &str) -> Json {
        // A battery's parts are batteries.
        if std::ptr::eq(shape, self.shape()) {
            return Json::object([("$ref", "#".into())]);
        }
        let mut keywords = Keywords::new();
        if !about.is_empty() {
            add(&mut keywords, "description", about);
        }
        self.describe(shape, &mut keywords);
        Json::Object(keywords)
    }

    fn describe(self, shape: &Shape, keywords: &mut Keywords) {
        match shape.kind {
            Kind::Text(format) => describe_text(format, keywords),
            Kind::Number => add(keywords, "type", "number"),
            Kind::Boolean => add(keywords, "type", "boolean"),
            Kind::Object(fields) => {
                let property = |field: &Field| {
                    (field.name.to_owned(), self.schema_of(field.shape, field.about))
                };
                add(keywords, "type", "object");
                add(keywords, "properties", Json::Object(fields.iter().map(property).collect()));
                let required: Vec<_> =
                    fields.iter().filter(|field| field.required).map(|f| f.name.into()).collect();
                if !required.is_empty() {
                    add(keywords, "required", Json::Array(required));
                }
            }
            Kind::List(list) => {
                add(keywords, "type", "array");
                add(keywords, "items", self.schema_of(list.items, ""));
                if list.unique {
                    add(keywords, "uniqueItems", true);
                }
                if list.non_empty {
                    add(keywords, "minItems", Json::Number("1".to_owned()));
                }
            }
            Kind::Either(either) => {
                add(
                    keywords,
                    "anyOf",
                    either
                        .options
                        .iter()
                        .map(|option| self.schema_of(option, ""))
                        .collect::<Json>(),
                );
            }
        }
    }
}

fn describe_text(format: Format, keywords: &mut Keywords) {
    add(keywords, "type", "string");
    // For editors: the pattern in words, and the keys that it allows.
    add(keywords, "x-expected", format.expected().as_str());
    if let Format::KeyOrCustom(keys) = format {
        add(keywords, "examples", keys.iter().map(|&key| key.into()).collect::<Json>());
    }
    match format.pattern() {
        Some(pattern) => add(keywords, "pattern", pattern.as_str()),
        None if format == Format::Date => add(keywords, "format", "date"),
        None if format.choices().is_empty() => {}
        None => add(
            keywords,
            "enum",
            format.choices().iter().map(|&choice| choice.into()).collect::<Json>(),
        ),
    }
}
