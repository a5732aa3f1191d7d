//! The local identifiers of a part, wherever a document keeps them.

use crate::error::{Error, ErrorCode};
use crate::json::{Type, Value};
use crate::model::families::SHELL_DESCRIPTOR;
use crate::model::value::CUSTOM_KEY;
use crate::model::{Subject, descriptor, detect, payload};
use crate::words::{quote, trim};

/// Names and values, in the document's order.
pub struct Identifiers<'a> {
    pub pairs: Vec<(&'a str, &'a str)>,
    /// Where each value stands.
    pub places: Vec<Value<'a>>,
    document: Value<'a>,
}

impl<'a> Identifiers<'a> {
    /// From a payload, a shell descriptor, a list of names and values, or a plain object.
    pub fn of(document: Value<'a>) -> Self {
        let list = document
            .get("localIdentifiers")
            .or_else(|| document.get("specificAssetIds"))
            .unwrap_or(document);
        let listed = list.items().filter_map(|entry| {
            Some((entry.text("key").or_else(|| entry.text("name"))?, entry.get("value")?))
        });
        let of_type = document.get("partTypeInformation").into_iter().flat_map(Value::members);
        let of_type = of_type.filter(|member| {
            ["manufacturerPartId", "customerPartId"]
                .iter()
                .any(|name| name.eq_ignore_ascii_case(member.name()))
        });
        let mut identifiers = Self { pairs: Vec::new(), places: Vec::new(), document };
        let mut add = |(name, value): (&'a str, Value<'a>)| {
            let text =
                if value.kind() == Type::Number { Some(value.raw()) } else { value.as_str() };
            if let Some(text) = text.filter(|text| !trim(text).is_empty()) {
                identifiers.pairs.push((
                    name.strip_prefix(CUSTOM_KEY)
                        .filter(|name| name.ends_with("PartId"))
                        .unwrap_or(name),
                    text,
                ));
                identifiers.places.push(value);
            }
        };
        of_type.chain(list.members()).for_each(|member| add((member.name(), member.value)));
        listed.for_each(add);
        identifiers
    }

    /// Letter case in a name is a slip that does not hide the value.
    fn values(&self, name: &str) -> impl Iterator<Item = &'a str> {
        self.pairs
            .iter()
            .filter(move |(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, value)| *value)
    }

    pub fn first(&self, name: &str) -> Option<&'a str> {
        self.values(name).next()
    }

    /// The value under a name. Two different ones are an error, since either might be meant.
    pub fn only(&self, name: &str) -> Result<Option<&'a str>, Error> {
        let Some(first) = self.first(name) else { return Ok(None) };
        match self.values(name).find(|other| *other != first) {
            Some(other) => {
                let message = format!("{name} is both {} and {}", quote(first), quote(other));
                Err(Error::new(ErrorCode::InvalidInput, message))
            }
            None => Ok(Some(first)),
        }
    }

    /// Which kind of part these identify.
    pub fn subject(&self) -> Option<Subject> {
        let by_numbers = || descriptor::kind_by_numbers(&|name| self.first(name));
        match detect(self.document).map(|detection| detection.model) {
            Some(model) if model.family == &SHELL_DESCRIPTOR => descriptor::kind(self.document),
            Some(model) if model.subject().is_part() => Some(model.subject()),
            _ => by_numbers()
                .or((self.first("digitalTwinType") == Some("PartType"))
                    .then_some(Subject::PartType)),
        }
    }
}

/// The Catena-X ID in a payload or a shell descriptor. Before AAS 3.0, descriptors wrapped it.
pub fn part_id(document: Value<'_>) -> Option<Value<'_>> {
    let id = payload::id(document)?;
    id.list("value").next().or(Some(id))
}
