//! The vocabulary of the model tables.

use super::value::Format;
use crate::json::{Type, Value, same_bytes};

/// What a value must look like, and what it means.
#[derive(Clone, Copy)]
pub struct Shape {
    pub kind: Kind,
    pub role: Role,
    /// The content of a text, else JSON. Without one, a container's example is built from its parts.
    pub example: &'static str,
    /// An object in which other properties are nothing to warn about.
    pub is_open: bool,
    /// A bit for each required field of an object.
    pub required: u32,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Text(Format),
    Number,
    Boolean,
    Object(&'static [Field]),
    List(List),
    Either(&'static Either),
}

#[derive(Clone, Copy)]
pub struct List {
    pub items: &'static Shape,
    pub unique: bool,
    pub non_empty: bool,
}

/// One of several objects. Keys choose which, so that one mistake gives one message.
pub struct Either {
    pub options: &'static [&'static Shape],
    pub choose: fn(Value) -> &'static Shape,
}

/// A property. Objects may have others too, as in all published schemas.
#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub shape: &'static Shape,
    pub required: bool,
    pub about: &'static str,
    /// Examples leave it out.
    pub is_rare: bool,
    /// Other JSON types that are no error, though a rule may warn of them.
    pub tolerated: &'static [Type],
}

/// What a value means, whatever a version calls it. Rules subscribe to roles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A serial part, a batch or a just-in-sequence part.
    Instance,
    Bom,
    Usage,
    /// A payload that is held to CX-0045 alone.
    Template,
    /// A battery pack, module or cell.
    Battery,
    /// An entry with times of creation and change: a child, a parent or a customer.
    Link,
    /// An object with a start and an end.
    Period,
    LocalIdentifier,
    /// A part number or another text that is compared exactly.
    Identifier,
    CatenaXId,
    Partner,
    Site,
    Country,
    Moment,
    /// A moment whose pattern is not anchored.
    Timestamp,
    Amount,
    /// A unit whose pattern is not anchored.
    Unit,
    Shell,
    Submodel,
    /// A shell or a submodel in the form before AAS 3.0.
    OldDescriptor,
    /// The `id` of a shell or a submodel.
    DescriptorId,
    SpecificAssetId,
    /// Of a submodel.
    Endpoint,
    /// A Unique ID Push message.
    Push,
    /// An item of a connect-to-parent message, or another that names a part as loosely.
    PushedPart,
    /// A message of the Digital Twin Event API that is no push.
    Event,
    Asset,
    Policy,
    ContractDefinition,
    /// Nothing beyond its shape. Stays last, to count the others.
    Plain,
}

impl Role {
    pub const COUNT: usize = Self::Plain as usize + 1;
}

impl Shape {
    pub const fn new(kind: Kind) -> Self {
        Self { kind, role: Role::Plain, example: "", is_open: false, required: 0 }
    }

    pub const fn text(format: Format, example: &'static str) -> Self {
        Self::new(Kind::Text(format)).example(example)
    }

    pub const fn object(fields: &'static [Field]) -> Self {
        assert!(fields.len() <= Field::MOST);
        let (mut required, mut at) = (0, 0);
        while at < fields.len() {
            required |= (fields[at].required as u32) << at;
            at += 1;
        }
        Self { required, ..Self::new(Kind::Object(fields)) }
    }

    pub const fn list(items: &'static Shape) -> Self {
        Self::new(Kind::List(List { items, unique: false, non_empty: false }))
    }

    /// A list in which no item comes twice.
    pub const fn set(items: &'static Shape) -> Self {
        Self::new(Kind::List(List { items, unique: true, non_empty: false }))
    }

    pub const fn non_empty(mut self) -> Self {
        let Kind::List(list) = &mut self.kind else { panic!("only a list can be empty") };
        list.non_empty = true;
        self
    }

    pub const fn open(self) -> Self {
        Self { is_open: true, ..self }
    }

    pub const fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub const fn example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    pub fn json_type(&self) -> Type {
        match self.kind {
            Kind::Text(_) => Type::String,
            Kind::Number => Type::Number,
            Kind::Boolean => Type::Boolean,
            Kind::List(_) => Type::Array,
            Kind::Object(_) | Kind::Either(_) => Type::Object,
        }
    }

    /// The properties of an object, or of the items of a list.
    pub fn fields(&self) -> &'static [Field] {
        match self.kind {
            Kind::Object(fields) => fields,
            Kind::List(list) => list.items.fields(),
            Kind::Either(either) => either.options[0].fields(),
            _ => &[],
        }
    }

    pub fn field(&self, name: &str) -> Option<&'static Field> {
        self.fields().iter().find(|field| same_bytes(field.name.as_bytes(), name.as_bytes()))
    }

    /// What the shape asks for, in words.
    pub fn expected(&self) -> String {
        match self.kind {
            Kind::Text(format) => format.expected(),
            Kind::Number => "a number".to_owned(),
            Kind::Boolean => "true or false".to_owned(),
            Kind::List(_) => "a list".to_owned(),
            Kind::Object(_) | Kind::Either(_) => {
                let required: Vec<_> =
                    self.fields().iter().filter(|f| f.required).map(|f| f.name).collect();
                let with = if required.is_empty() { "" } else { " with " };
                format!("an object{with}{}", crate::words::join(&required, "and"))
            }
        }
    }
}

impl Field {
    /// The most that one object may have.
    pub const MOST: usize = 32;

    pub const fn required(name: &'static str, shape: &'static Shape, about: &'static str) -> Self {
        Self { name, shape, required: true, about, is_rare: false, tolerated: &[] }
    }

    pub const fn optional(name: &'static str, shape: &'static Shape, about: &'static str) -> Self {
        Self { name, shape, required: false, about, is_rare: false, tolerated: &[] }
    }

    pub const fn now_required(self) -> Self {
        Self { required: true, ..self }
    }

    pub const fn now_optional(self) -> Self {
        Self { required: false, ..self }
    }

    pub const fn rare(self) -> Self {
        Self { is_rare: true, ..self }
    }

    pub const fn tolerating(self, tolerated: &'static [Type]) -> Self {
        Self { tolerated, ..self }
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub const fn of(self, shape: &'static Shape) -> Self {
        Self { shape, ..self }
    }
}
