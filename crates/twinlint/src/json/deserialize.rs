//! Lets serde read options from a [`Value`]. `serde_json`'s reader would be a second parser in
//! the wasm, with a copy of itself for each struct and a float printer for its messages.

use std::fmt::Display;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{self, DeserializeSeed, Deserializer, Expected, MapAccess, Unexpected, Visitor};

use super::{Member, Type, Value};
use crate::error::{Error, ErrorCode};
use crate::json::describe;
use crate::words::{closest, join, quote};

/// The name under which [`super::Json`] asks for a value's text.
pub(super) const RAW: &str = "twinlint::json::Json";

fn invalid(message: String) -> Error {
    Error::new(ErrorCode::InvalidOption, message)
}

fn unknown(what: &str, found: &str, known: &[&str]) -> Error {
    let advice = match closest(found, known.iter().copied()) {
        Some(meant) => format!("did you mean {meant}?"),
        None => format!("there are {}", join(known, "and")),
    };
    invalid(format!("unknown {what} {}; {advice}", quote(found)))
}

impl de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        invalid(message.to_string())
    }

    fn invalid_type(_: Unexpected, expected: &dyn Expected) -> Self {
        invalid(format!("expected {expected}"))
    }

    fn invalid_value(found: Unexpected, expected: &dyn Expected) -> Self {
        Self::invalid_type(found, expected)
    }

    fn unknown_variant(found: &str, known: &'static [&'static str]) -> Self {
        unknown("value", found, known)
    }

    fn unknown_field(found: &str, known: &'static [&'static str]) -> Self {
        unknown("option", found, known)
    }

    fn missing_field(name: &'static str) -> Self {
        invalid(format!("the option {name} is required"))
    }
}

impl<'de> Value<'de> {
    fn not(self, wanted: &str) -> Error {
        invalid(format!("{} is given, not {wanted}", describe(self)))
    }

    fn wanted_str(self) -> Result<&'de str, Error> {
        self.as_str().ok_or_else(|| self.not("text"))
    }

    fn wanted_members(self) -> Result<Members<'de>, Error> {
        if self.kind() != Type::Object {
            return Err(self.not("an object of options"));
        }
        Ok(Members { left: self.members(), current: None })
    }
}

impl<'de> Deserializer<'de> for Value<'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_borrowed_str(self.wanted_str()?)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_bool(self.as_bool().ok_or_else(|| self.not("true or false"))?)
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_u32(self.raw().parse().map_err(|_| self.not("a whole number"))?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.kind() == Type::Null { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        if name == RAW { visitor.visit_borrowed_str(self.raw()) } else { Err(self.not(name)) }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_map(self.wanted_members()?)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_enum(BorrowedStrDeserializer::new(self.wanted_str()?))
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u64 f32 f64 char str string bytes byte_buf unit unit_struct seq tuple
        tuple_struct identifier ignored_any
    }
}

struct Members<'de> {
    left: super::Members<'de>,
    current: Option<Member<'de>>,
}

impl<'de> MapAccess<'de> for Members<'de> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        self.current = self.left.next();
        self.current.map(|member| seed.deserialize(member.key)).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Error> {
        let member = self.current.ok_or_else(|| invalid("a value without a name".to_owned()))?;
        seed.deserialize(member.value).map_err(|error| within(member, error))
    }
}

fn within(member: Member, error: Error) -> Error {
    invalid(format!("option {}: {}", crate::words::printable(member.name()), error.message))
}
