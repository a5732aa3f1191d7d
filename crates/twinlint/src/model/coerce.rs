//! The value that was meant, for one of the wrong JSON type. `fix` and `convert` share this.

use super::value::date;
use super::{Kind, Shape};
use crate::json::{Json, Type, Value};

impl Shape {
    /// The same scalar in the type that the shape wants.
    pub fn coerce(&self, value: Value) -> Option<Json> {
        match (self.kind, value.kind()) {
            (Kind::Number, Type::String) => {
                let text = value.as_str()?.trim();
                Json::parse(text)
                    .filter(|json| matches!(json, Json::Number(spelling) if spelling == text))
            }
            (Kind::Boolean, Type::String) => {
                value.as_str()?.trim().to_ascii_lowercase().parse().ok().map(Json::Boolean)
            }
            (Kind::Text(format), Type::Number) => {
                let is_date = || format.is_date() && date::read(value.raw(), None).is_ok();
                (format.accepts(value.raw()) || is_date()).then(|| value.raw().into())
            }
            // Early tools wrote a unit as an RDF literal.
            (Kind::Text(_), Type::Object) => {
                let is_literal = value
                    .members()
                    .all(|member| matches!(member.name(), "lexicalValue" | "datatypeURI"));
                value.text("lexicalValue").filter(|_| is_literal).map(Json::from)
            }
            _ => None,
        }
    }

    /// Whether the value is one item, given in place of a list of them.
    pub fn is_lone_item(&self, value: Value) -> bool {
        let Kind::List(list) = self.kind else { return false };
        let has_a_field = || value.members().any(|member| self.field(member.name()).is_some());
        match list.items.kind {
            Kind::Text(format) => {
                value.as_str().is_some_and(|text| !text.is_empty() && format.accepts(text))
            }
            _ => has_a_field(),
        }
    }
}
