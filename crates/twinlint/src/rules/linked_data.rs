//! Fixes that the rules about JSON-LD documents share.

use std::collections::HashSet;

use super::Finding;
use crate::json::{Edit, Member, Value};
use crate::model::linked_data;

/// A name with another local part, under the prefix that it has.
pub fn respelt(name: &str, local: &str) -> String {
    [name.strip_suffix(linked_data::local(name)).unwrap_or_default(), local].concat()
}

/// The edits that put a value between two texts.
pub fn around(value: Value, before: &str, after: &str) -> Vec<Edit> {
    let span = value.span();
    vec![Edit::new(span.start..span.start, before), Edit::new(span.end..span.end, after)]
}

/// The edits that leave, of a list or an object, only a value inside it.
pub fn down_to(outer: Value, inner: Value) -> Vec<Edit> {
    let (outer, inner) = (outer.span(), inner.span());
    vec![Edit::new(outer.start..inner.start, ""), Edit::new(inner.end..outer.end, "")]
}

/// For a text that is meant as a name.
pub fn put_under_id(finding: &mut Finding, text: Value) {
    finding.help("write it as an object with @id");
    finding.fix("put it under @id", None, around(text, "{\"@id\": ", "}"));
}

/// Mends the misspelt keys of one object, and never gives two of them one name.
pub struct Respeller<'a>(HashSet<&'a str>);

impl<'a> Respeller<'a> {
    pub fn of(object: Value<'a>) -> Self {
        Self(object.members().map(|member| linked_data::local(member.name())).collect())
    }

    pub fn suggest(&mut self, finding: &mut Finding, slip: Member, meant: &'static str) {
        finding.help(format!("did you mean \"{meant}\"?"));
        if self.0.insert(meant) {
            finding.replace(slip.key, &respelt(slip.name(), meant), None);
        }
    }
}
