//! JSON that can be built and changed, and that keeps key order and the spelling of numbers.

use super::pointer::segments;
use super::scan::content_end;
use super::{Document, Type, Value};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Json {
    #[default]
    Null,
    Boolean(bool),
    /// As it is spelled, so that `1.0` and long integers stay.
    Number(String),
    String(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

/// How to lay a document out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout<'a> {
    indent: &'a str,
    /// Empty for a document on one line.
    newline: &'a str,
}

impl<'a> Layout<'a> {
    pub const COMPACT: Self = Self { indent: "", newline: "" };
    pub const PRETTY: Self = Self { indent: "  ", newline: "\n" };

    /// The indentation and line breaks that a value was written with.
    pub fn of(value: Value<'a>) -> Self {
        let raw = value.raw();
        let Some((first, rest)) = raw.split_once('\n') else { return Self::COMPACT };
        let indent = indentation(rest)
            .strip_prefix(margin(value))
            .filter(|indent| (1..=8).contains(&indent.len()));
        Self {
            indent: indent.unwrap_or("  "),
            newline: if first.ends_with('\r') { "\r\n" } else { "\n" },
        }
    }

    /// A text, indented to stand in the place of a value.
    pub fn indent_like(value: Value, text: &str) -> String {
        text.replace('\n', &["\n", margin(value)].concat())
    }

    fn break_line(self, depth: usize, text: &mut String) {
        if !self.newline.is_empty() {
            text.push_str(self.newline);
            (0..depth).for_each(|_| text.push_str(self.indent));
        }
    }
}

fn indentation(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// The indentation of a value's closing bracket.
fn margin(value: Value<'_>) -> &str {
    value.raw().rsplit('\n').next().map_or("", indentation)
}

impl Json {
    pub fn parse(text: &str) -> Option<Self> {
        Document::parse(text).ok().map(|document| document.root().into())
    }

    pub fn object<const N: usize>(members: [(&str, Json); N]) -> Self {
        Self::Object(members.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self { Some(text) } else { None }
    }

    /// The value at a JSON Pointer.
    pub fn at(&mut self, pointer: &str) -> Option<&mut Json> {
        segments(pointer).try_fold(self, |value, segment| match value {
            Self::Array(items) => items.get_mut(segment.parse::<usize>().ok()?),
            Self::Object(members) => {
                members.iter_mut().find(|(key, _)| *key == segment).map(|(_, value)| value)
            }
            _ => None,
        })
    }

    /// Sets or, with `None`, removes the value at a JSON Pointer. A new member or item goes last.
    /// Tells whether there is such a place.
    pub fn put(&mut self, pointer: &str, value: Option<Json>) -> bool {
        let Some((last, slash)) = segments(pointer).last().zip(pointer.rfind('/')) else {
            *self = value.unwrap_or_default();
            return true;
        };
        match (self.at(&pointer[..slash]), value) {
            (Some(Self::Object(members)), None) => members.retain(|(key, _)| *key != last),
            (Some(Self::Object(members)), Some(value)) => {
                match members.iter_mut().find(|(key, _)| *key == last) {
                    Some(member) => member.1 = value,
                    None => members.push((last, value)),
                }
            }
            (Some(Self::Array(items)), value) => {
                match (last.parse().ok().filter(|&at: &usize| at < items.len()), value) {
                    (Some(at), Some(value)) => items[at] = value,
                    (Some(at), None) => drop(items.remove(at)),
                    (None, Some(value)) => items.push(value),
                    (None, None) => return false,
                }
            }
            _ => return false,
        }
        true
    }

    pub fn to_text(&self, layout: Layout) -> String {
        let mut text = String::with_capacity(1024);
        self.write(layout, 0, &mut text);
        text
    }

    fn write(&self, layout: Layout, depth: usize, text: &mut String) {
        let start_entry = |position: usize, text: &mut String| {
            if position > 0 {
                text.push(',');
            }
            layout.break_line(depth + 1, text);
        };
        match self {
            Self::Null => text.push_str("null"),
            Self::Boolean(value) => text.push_str(if *value { "true" } else { "false" }),
            Self::Number(spelling) => text.push_str(spelling),
            Self::String(content) => write_string(content, text),
            Self::Array(items) if items.is_empty() => text.push_str("[]"),
            Self::Object(members) if members.is_empty() => text.push_str("{}"),
            Self::Array(items) => {
                text.push('[');
                for (position, item) in items.iter().enumerate() {
                    start_entry(position, text);
                    item.write(layout, depth + 1, text);
                }
                layout.break_line(depth, text);
                text.push(']');
            }
            Self::Object(members) => {
                text.push('{');
                for (position, (key, value)) in members.iter().enumerate() {
                    start_entry(position, text);
                    write_string(key, text);
                    text.push_str(if layout.newline.is_empty() { ":" } else { ": " });
                    value.write(layout, depth + 1, text);
                }
                layout.break_line(depth, text);
                text.push('}');
            }
        }
    }
}

/// A document indented by two spaces. One that would lose anything by that stays as it is.
pub fn pretty(text: &str) -> String {
    match Document::parse(text) {
        Ok(document) if document.slips().is_empty() => {
            Json::from(document.root()).to_text(Layout::PRETTY) + "\n"
        }
        _ => text.to_owned(),
    }
}

/// A text as a JSON string, with its quotes.
pub fn string_literal(content: &str) -> String {
    let mut text = String::with_capacity(content.len() + 2);
    write_string(content, &mut text);
    text
}

fn write_string(content: &str, text: &mut String) {
    if content_end(content.as_bytes(), 0) < content.len() {
        return text.push_str(&serde_json::to_string(content).unwrap_or_default());
    }
    text.push('"');
    text.push_str(content);
    text.push('"');
}

impl From<Value<'_>> for Json {
    fn from(value: Value) -> Self {
        match value.kind() {
            Type::Null => Self::Null,
            Type::Boolean => Self::Boolean(value.as_bool() == Some(true)),
            Type::Number => Self::Number(value.raw().to_owned()),
            Type::String => value.as_str().unwrap_or_default().into(),
            Type::Array => value.items().map(Self::from).collect(),
            Type::Object => Self::Object(
                value.members().map(|m| (m.name().to_owned(), m.value.into())).collect(),
            ),
        }
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::String(text.to_owned())
    }
}

impl From<bool> for Json {
    fn from(value: bool) -> Self {
        Self::Boolean(value)
    }
}

impl FromIterator<Json> for Json {
    fn from_iter<I: IntoIterator<Item = Json>>(items: I) -> Self {
        Self::Array(items.into_iter().collect())
    }
}
