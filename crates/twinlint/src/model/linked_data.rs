//! As much of JSON-LD as connector documents need. No context is ever fetched.

use std::collections::HashMap;

use super::namespaces::{CONTEXT_2025, ODRL, ODRL_CONTEXTS, PROFILE_2025};
use crate::json::{Member, Type, Value};
use crate::words::quote;

/// A name without its prefix or namespace.
pub fn local(name: &str) -> &str {
    let end = name.bytes().rposition(|byte| matches!(byte, b':' | b'/' | b'#'));
    &name[end.map_or(0, |end| end + 1)..]
}

/// The member with this local name, under any prefix.
pub fn member<'a>(object: Value<'a>, name: &str) -> Option<Member<'a>> {
    members(object, name).next()
}

/// An object may spell one name in several ways, and JSON-LD joins their values.
pub fn members<'a>(object: Value<'a>, name: &str) -> impl Iterator<Item = Member<'a>> {
    object.members().filter(move |member| local(member.name()) == name)
}

/// One value and a list of them mean the same.
pub fn each(value: Value<'_>) -> Vec<Value<'_>> {
    if value.kind() == Type::Array { value.items().collect() } else { vec![value] }
}

pub fn all<'a>(object: Value<'a>, name: &str) -> Vec<Value<'a>> {
    members(object, name).flat_map(|member| each(member.value)).collect()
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

/// A value without the `@value` or `@id` around it.
pub fn literal(value: Value<'_>) -> Value<'_> {
    value.get("@value").or_else(|| value.get("@id")).unwrap_or(value)
}

/// The local name of an object's `@type`, or nothing.
pub fn type_name(object: Value<'_>) -> &str {
    string_of(object, "@type").map_or("", |(_, name)| local(name))
}

/// Whether a name has a prefix, and is neither a term nor a whole IRI.
pub fn is_prefixed(name: &str) -> bool {
    name.split_once(':').is_some_and(|(_, rest)| !rest.starts_with("//"))
}

/// The `@context` entries that hold for an object.
#[derive(Default)]
pub struct Context<'a> {
    terms: HashMap<&'a str, &'a str>,
    /// The addresses of contexts that stand elsewhere.
    pub remote: Vec<&'a str>,
    /// The namespaces whose names those contexts make terms of, as far as we know them.
    published: Vec<&'static str>,
    has_unknown: bool,
}

impl<'a> Context<'a> {
    /// The objects come outermost first.
    pub fn of(objects: &[Value<'a>]) -> Self {
        let mut context = Self::default();
        for entry in objects.iter().flat_map(|object| all(*object, "@context")) {
            if let Some(address) = entry.as_str() {
                context.remote.push(address);
                let known = prefix_of(address);
                context.terms.extend(known);
                let namespace = known.map(|(_, namespace)| namespace);
                context.published.extend(namespace.filter(|new| !context.published.contains(new)));
                context.has_unknown |= known.is_none();
            }
            context.terms.extend(
                entry.members().filter_map(|term| Some((term.name(), string(term.value)?.1))),
            );
        }
        context
    }

    /// For an object that may stand inside an answer, such as a catalogue.
    pub fn within(outer: &[Value<'a>], objects: &[Value<'a>]) -> Self {
        Self::of(&[outer, objects].concat())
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

    /// Whether the name needs no context elsewhere.
    pub fn defines(&self, name: &str) -> bool {
        self.terms.contains_key(name.split(':').next().unwrap_or(name)) || name.contains("://")
    }

    /// Whether a context that we do not know may define a name that this document does not.
    pub fn may_be_remote(&self, name: &str) -> bool {
        !self.defines(name) && self.has_unknown
    }

    /// Whether a context elsewhere makes a term of this name, or may do so.
    pub fn has_term(&self, name: &str, namespace: &str) -> bool {
        !self.defines(name) && (self.has_unknown || self.published.contains(&namespace))
    }

    /// Whether a name stands in a namespace, as far as the document shows.
    pub fn is_in(&self, name: &str, namespace: &str) -> bool {
        let iri = self.expand(name);
        iri.is_some_and(|iri| iri.strip_prefix(namespace) == Some(local(name)))
            || self.may_be_remote(name)
            || (!name.contains(':') && self.has_term(name, namespace))
    }

    /// What a name stands for, as a sentence.
    pub fn meaning(&self, name: &str) -> String {
        match self.expand(name) {
            Some(iri) if iri == name => format!("{} is in another namespace", quote(name)),
            Some(iri) => format!("{} stands for {}", quote(name), quote(&iri)),
            None => format!("@context does not say what {} stands for", quote(name)),
        }
    }
}

/// The prefix that a published context declares, and for whose names it has terms.
fn prefix_of(address: &str) -> Option<(&'static str, &'static str)> {
    match address {
        CONTEXT_2025 => Some(("cx-policy", PROFILE_2025)),
        _ if ODRL_CONTEXTS.contains(&address) => Some(("odrl", ODRL)),
        _ => None,
    }
}
