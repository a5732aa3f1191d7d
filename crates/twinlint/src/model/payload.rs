//! Reads the facts of an aspect payload, under whichever names its version has for them.

use super::value::Moment;
use crate::json::{Items, Value, same_bytes};

fn first_of<'a>(object: Value<'a>, names: &[&str]) -> Option<Value<'a>> {
    names.iter().find_map(|name| object.get(name))
}

/// The Catena-X ID of a payload, or of the part that a link leads to.
pub fn id(object: Value<'_>) -> Option<Value<'_>> {
    first_of(object, &["catenaXId", "globalAssetId", "childCatenaXId", "parentCatenaXId"])
}

/// The list of a bill of material.
pub fn child_list(payload: Value<'_>) -> Option<Value<'_>> {
    first_of(payload, &["childItems", "childParts"])
}

/// The list of a usage, unless its parents are nested under customers.
pub fn parent_list(payload: Value<'_>) -> Option<Value<'_>> {
    first_of(payload, &["parentItems", "parentParts"])
}

/// A child or a parent.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub entry: Value<'a>,
    /// The customer that it is listed under, in SingleLevelUsageAsBuilt 2.0.0.
    customer: Option<Value<'a>>,
}

impl<'a> Link<'a> {
    pub fn id(self) -> Option<Value<'a>> {
        id(self.entry)
    }

    pub fn partner(self) -> Option<Value<'a>> {
        self.entry.get("businessPartner").or_else(|| self.customer?.get("businessPartner"))
    }
}

pub fn children(payload: Value<'_>) -> impl Iterator<Item = Link<'_>> {
    Items::of(payload, child_list(payload)).map(|entry| Link { entry, customer: None })
}

pub fn parents(payload: Value<'_>) -> impl Iterator<Item = Link<'_>> {
    let listed = Items::of(payload, parent_list(payload));
    let nested = payload.list("customers").flat_map(|customer| {
        customer.list("parentItems").map(move |entry| Link { entry, customer: Some(customer) })
    });
    listed.map(|entry| Link { entry, customer: None }).chain(nested)
}

/// An entry of `localIdentifiers` whose key is text.
#[derive(Clone, Copy)]
pub struct LocalId<'a> {
    pub entry: Value<'a>,
    pub key: &'a str,
}

impl<'a> LocalId<'a> {
    pub fn of(entry: Value<'a>) -> Option<Self> {
        Some(Self { entry, key: entry.text("key")? })
    }

    /// Letter case is a mistake of its own, and does not hide what the key means.
    pub fn is(self, key: &str) -> bool {
        self.key.len() == key.len() && same_but_for_case(self.key, key)
    }

    pub fn value(self) -> Option<Value<'a>> {
        self.entry.get("value")
    }
}

/// Keys nearly always match exactly, or differ in their first letter.
fn same_but_for_case(a: &str, b: &str) -> bool {
    let initial = |text: &str| text.as_bytes().first().map(u8::to_ascii_lowercase);
    initial(a) == initial(b)
        && (same_bytes(a.as_bytes(), b.as_bytes()) || a.eq_ignore_ascii_case(b))
}

pub fn local_ids(payload: Value<'_>) -> impl Iterator<Item = LocalId<'_>> + Clone {
    payload.list("localIdentifiers").filter_map(LocalId::of)
}

/// The value of an entry that has this key, with its text trimmed, unless it is blank.
pub fn local_value<'a>(entry: Value<'a>, key: &str) -> Option<(Value<'a>, &'a str)> {
    let value = LocalId::of(entry).filter(|id| id.is(key))?.value()?;
    Some((value, crate::words::trim(value.as_str()?))).filter(|(_, text)| !text.is_empty())
}

/// The member of this name, if it is a date or a time.
pub fn moment<'a>(object: Value<'a>, name: &str) -> Option<(Value<'a>, Moment)> {
    let value = object.get(name)?;
    Some((value, Moment::parse(value.as_str()?)?))
}

/// The two members, if the one that should be later is surely earlier.
pub fn reversed<'a>(
    object: Value<'a>,
    earlier: &str,
    later: &str,
) -> Option<(Value<'a>, Value<'a>)> {
    let (later, earlier) = (object.get(later)?, object.get(earlier)?);
    Moment::is_text_surely_before(later.as_str()?, earlier.as_str()?).then_some((earlier, later))
}
