//! The local identifiers of a part, wherever a document keeps them.

use crate::json::{Type, Value};
use crate::model::{Subject, detect, payload};
use crate::words::{quote, trim};
use crate::{Error, ErrorCode};

/// Names and values, in the document's order.
pub struct Identifiers<'a> {
    pub pairs: Vec<(&'a str, &'a str)>,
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
        let entries = listed.chain(list.members().map(|member| (member.name(), member.value)));
        let text = |value: Value<'a>| {
            if value.kind() == Type::Number { Some(value.raw()) } else { value.as_str() }
        };
        let pairs = entries.filter_map(|(name, value)| {
            Some((name, text(value).filter(|text| !trim(text).is_empty())?))
        });
        Self { pairs: pairs.collect(), document }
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
        let detected = detect(self.document).map(|detection| detection.model.subject());
        let has = |name| self.first(name).is_some();
        match detected {
            Some(subject) if subject.number_key().is_some() => Some(subject),
            // Old twins of JIS parts and batches have a partInstanceId too.
            _ if has("jisNumber") || has("jisCallDate") || has("parentOrderNumber") => {
                Some(Subject::JisPart)
            }
            _ if has("batchId")
                && (!has("partInstanceId")
                    || self.first("batchId") == self.first("partInstanceId")) =>
            {
                Some(Subject::Batch)
            }
            _ if has("partInstanceId") || has("van") => Some(Subject::SerialPart),
            _ => None,
        }
    }
}

/// The Catena-X ID in a payload or a shell descriptor. Before AAS 3.0, descriptors wrapped it.
pub fn part_id(document: Value<'_>) -> Option<Value<'_>> {
    let id = payload::id(document)?;
    id.list("value").next().or(Some(id))
}
