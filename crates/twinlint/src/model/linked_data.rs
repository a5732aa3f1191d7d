//! As much of JSON-LD as connector documents need. No context is ever fetched.

use crate::json::{Member, Type, Value};

/// A name without its prefix or namespace.
pub fn local(name: &str) -> &str {
    name.rsplit([':', '/', '#']).next().unwrap_or(name)
}

/// The member with this local name, under any prefix.
pub fn member<'a>(object: Value<'a>, name: &str) -> Option<Member<'a>> {
    object.members().find(|member| local(member.name()) == name)
}

/// One value and a list of them mean the same.
pub fn each(value: Value<'_>) -> Vec<Value<'_>> {
    if value.kind() == Type::Array { value.items().collect() } else { vec![value] }
}

pub fn all<'a>(object: Value<'a>, name: &str) -> Vec<Value<'a>> {
    member(object, name).map(|member| each(member.value)).unwrap_or_default()
}

/// A string, however it is wrapped.
pub fn string(value: Value<'_>) -> Option<(Value<'_>, &str)> {
    let inner = value.items().next().or_else(|| value.get("@id")).or_else(|| value.get("@value"));
    match inner.or_else(|| Some(member(value, "type")?.value)) {
        Some(inner) => string(inner),
        None => Some((value, value.as_str()?)),
    }
}

pub fn string_of<'a>(object: Value<'a>, name: &str) -> Option<(Value<'a>, &'a str)> {
    string(member(object, name)?.value)
}

/// The `@context` entries that hold for an object, outermost first.
pub struct Context<'a> {
    terms: std::collections::HashMap<&'a str, &'a str>,
    /// The addresses of contexts that stand elsewhere.
    pub remote: Vec<&'a str>,
}

impl<'a> Context<'a> {
    pub fn of(objects: &[Value<'a>]) -> Self {
        let mut context = Self { terms: Default::default(), remote: Vec::new() };
        for entry in objects.iter().flat_map(|object| all(*object, "@context")) {
            context.remote.extend(entry.as_str());
            context.terms.extend(
                entry.members().filter_map(|term| Some((term.name(), string(term.value)?.1))),
            );
        }
        context
    }

    /// The full IRI of a name, if this document defines it.
    pub fn expand(&self, name: &str) -> Option<String> {
        let name = self.terms.get(name).copied().unwrap_or(name);
        match name.split_once(':') {
            Some((_, rest)) if rest.starts_with("//") => Some(name.to_owned()),
            Some((prefix, rest)) => Some([self.terms.get(prefix)?, rest].concat()),
            None => Some([self.terms.get("@vocab")?, name].concat()),
        }
    }

    /// Whether a context elsewhere may define a name that this document does not.
    pub fn may_be_remote(&self, name: &str) -> bool {
        let is_own =
            self.terms.contains_key(name.split(':').next().unwrap_or(name)) || name.contains("://");
        !is_own && self.remote.iter().any(|address| !address.contains("odrl"))
    }
}
