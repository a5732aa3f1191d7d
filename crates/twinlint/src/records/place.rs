//! A value on the way down through envelopes.

use super::Record;
use crate::json::{Member, Type, Value, push_segment};
use crate::model::{Family, Named};

#[derive(Clone)]
pub struct Place<'a> {
    pub value: Value<'a>,
    path: String,
}

impl<'a> Place<'a> {
    pub fn root(value: Value<'a>) -> Self {
        Self { value, path: String::new() }
    }

    fn below(&self, segment: &str, value: Value<'a>) -> Self {
        let mut path = self.path.clone();
        push_segment(&mut path, segment);
        Self { value, path }
    }

    pub fn member(&self, member: Member<'a>) -> Self {
        self.below(member.name(), member.value)
    }

    pub fn get(&self, name: &str) -> Option<Self> {
        Some(self.below(name, self.value.get(name)?))
    }

    /// The items of a list, or any other value itself.
    pub fn each(self) -> impl Iterator<Item = Self> {
        let only = (self.value.kind() != Type::Array).then(|| self.clone());
        let items = self.value.items().enumerate();
        only.into_iter().chain(items.map(move |(at, item)| self.below(&at.to_string(), item)))
    }

    pub fn record(self) -> Record<'a> {
        Record::at(self.value, self.path)
    }

    /// A document whose place says what it is.
    pub fn record_of(self, family: &'static Family) -> Record<'a> {
        Record {
            label: Some(Named { model: family.default_model(), version: None }),
            ..self.record()
        }
    }
}
