//! An example of each model, put together from the examples in its table.

use super::{Kind, Model, Shape};
use crate::json::Json;

impl Model {
    /// A document with all but the rare properties, on which no rule about its content has anything to say.
    pub fn example(self) -> Json {
        self.shape().sample()
    }
}

impl Shape {
    pub fn sample(&self) -> Json {
        match self.kind {
            Kind::Text(_) => self.example.into(),
            _ if !self.example.is_empty() => Json::parse(self.example).unwrap_or_default(),
            Kind::Number => Json::Number("1".to_owned()),
            Kind::Boolean => false.into(),
            Kind::List(list) => Json::Array(vec![list.items.sample()]),
            Kind::Object(fields) => Json::Object(
                fields
                    .iter()
                    .filter(|field| !field.is_rare)
                    .map(|f| (f.name.to_owned(), f.shape.sample()))
                    .collect(),
            ),
            Kind::Either(either) => either.options[0].sample(),
        }
    }
}
