//! The generic test set that CX-0043 §1.4 asks for. Expected results come from the table, not
//! from running the validator, so the set can test twinlint as well as any other.

use serde::Serialize;

use super::value::Format;
use super::{Kind, Model, Shape};
use crate::json::{Json, Type};

/// A payload with the result that a validator must give.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TestCase {
    pub name: String,
    #[cfg_attr(feature = "typescript", ts(type = "unknown"))]
    pub payload: Json,
    pub valid: bool,
    /// Where the one error of an invalid payload is.
    pub path: Option<String>,
}

impl Model {
    pub fn test_set(self) -> Vec<TestCase> {
        let mut set = TestSet {
            example: self.example(),
            only_shape_counts: self.family.is_aspect(),
            cases: Vec::new(),
        };
        set.cases.push(TestCase {
            name: "the example".to_owned(),
            payload: self.example(),
            valid: true,
            path: None,
        });
        set.add("an unknown property", "/unknownProperty", Some(true.into()), true);
        set.vary(self.shape(), "", &[]);
        set.cases
    }
}

struct TestSet {
    example: Json,
    /// In other documents, a MUST may call for a property that the shape leaves optional.
    only_shape_counts: bool,
    cases: Vec<TestCase>,
}

impl TestSet {
    fn add(&mut self, change: &str, path: &str, value: Option<Json>, valid: bool) {
        let mut payload = self.example.clone();
        payload.put(path, value);
        let name = format!("{change} at {}", if path.is_empty() { "the top" } else { path });
        self.cases.push(TestCase { name, payload, valid, path: (!valid).then(|| path.to_owned()) });
    }

    /// Goes as deep as the example does.
    fn vary(&mut self, shape: &Shape, path: &str, tolerated: &[Type]) {
        let Some(value) = self.example.at(path).cloned() else { return };
        let other_type =
            if matches!(shape.kind, Kind::Text(_)) { true.into() } else { "text".into() };
        self.add("the wrong type", path, Some(other_type), false);
        if !tolerated.contains(&Type::Null) {
            self.add("null", path, Some(Json::Null), false);
        }
        match (shape.kind, value) {
            (
                Kind::Text(Format::Any | Format::AtMost(_) | Format::Name(_))
                | Kind::Number
                | Kind::Boolean,
                _,
            ) => {}
            (Kind::Text(_), _) => self.add("a malformed value", path, Some("?".into()), false),
            (Kind::List(list), Json::Array(items)) => {
                if list.non_empty || self.only_shape_counts {
                    self.add("an empty list", path, Some(Json::Array(Vec::new())), !list.non_empty);
                }
                if let Some(first) = items.first().filter(|_| list.unique || self.only_shape_counts)
                {
                    let twice = items.iter().chain([first]).cloned().collect();
                    self.add("a repeated item", path, Some(twice), !list.unique);
                }
                self.vary(list.items, &format!("{path}/0"), &[]);
            }
            _ => {
                for field in shape.fields() {
                    let path = format!("{path}/{}", field.name);
                    if self.example.at(&path).is_some()
                        && (field.required || self.only_shape_counts)
                    {
                        let change = if field.required {
                            "no required property"
                        } else {
                            "no optional property"
                        };
                        self.add(change, &path, None, !field.required);
                    }
                    self.vary(field.shape, &path, field.tolerated);
                }
            }
        }
    }
}
