//! A parsed document: one flat list of nodes that point into the text.

use super::{Items, Members, Range, Slip, same_bytes};

/// The JSON type of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

/// A value or a key. A container is followed by its contents, keys and values in turn.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub start: u32,
    pub end: u32,
    /// Container: the node after its contents. Decoded string: its place in `decoded`. Boolean: 0 or 1.
    pub link: u32,
    pub kind: Type,
    /// The string is not simply the text between its quotes.
    pub decoded: bool,
    /// A later member of the same object has this key, and wins.
    pub shadowed: bool,
}

/// One JSON value, read from a text that may hold more.
#[derive(Debug)]
pub struct Document<'t> {
    pub(super) text: &'t str,
    pub(super) nodes: Vec<Node>,
    pub(super) decoded: Vec<String>,
    pub(super) slips: Vec<Slip>,
    pub(super) is_json: bool,
}

impl Document<'_> {
    pub fn root(&self) -> Value<'_> {
        self.value(0)
    }

    /// The value with this [`Value::index`].
    pub fn value(&self, index: u32) -> Value<'_> {
        Value { document: self, index }
    }

    /// Whether a strict parser would read it too.
    pub fn is_json(&self) -> bool {
        self.is_json
    }

    /// The text that spans refer to.
    pub fn text(&self) -> &str {
        self.text
    }

    /// The mistakes that the reader got past, in text order.
    pub fn slips(&self) -> &[Slip] {
        &self.slips
    }
}

/// A place in a [`Document`]. Of members with the same key it shows the last, as `JSON.parse` does.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    document: &'a Document<'a>,
    index: u32,
}

/// A key with its value.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub key: Value<'a>,
    pub value: Value<'a>,
}

impl<'a> Member<'a> {
    pub fn name(self) -> &'a str {
        self.key.as_str().unwrap_or_default()
    }

    pub fn span(self) -> Range {
        self.key.span().start..self.value.span().end
    }
}

impl<'a> Value<'a> {
    pub(super) fn node(self) -> &'a Node {
        &self.document.nodes[self.index as usize]
    }

    pub(super) fn at(self, index: u32) -> Self {
        Self { document: self.document, index }
    }

    pub fn document(self) -> &'a Document<'a> {
        self.document
    }

    /// Identifies the value within its document, and grows in text order.
    pub fn index(self) -> u32 {
        self.index
    }

    /// The index after this value and all that it contains.
    pub fn end_index(self) -> u32 {
        let node = self.node();
        if matches!(node.kind, Type::Array | Type::Object) { node.link } else { self.index + 1 }
    }

    pub fn kind(self) -> Type {
        self.node().kind
    }

    pub fn span(self) -> Range {
        self.node().start as usize..self.node().end as usize
    }

    /// The value as it is spelled in the text.
    pub fn raw(self) -> &'a str {
        &self.document.text[self.span()]
    }

    pub fn as_str(self) -> Option<&'a str> {
        let node = self.node();
        match (node.kind, node.decoded) {
            (Type::String, false) => {
                Some(&self.document.text[node.start as usize + 1..node.end as usize - 1])
            }
            (Type::String, true) => Some(&self.document.decoded[node.link as usize]),
            _ => None,
        }
    }

    /// The content of a string, without the boundary checks of [`Self::as_str`]. For strings only.
    pub fn bytes(self) -> &'a [u8] {
        let node = self.node();
        match node.decoded {
            false => &self.document.text.as_bytes()[node.start as usize + 1..node.end as usize - 1],
            true => self.as_str().unwrap_or_default().as_bytes(),
        }
    }

    pub fn as_bool(self) -> Option<bool> {
        (self.kind() == Type::Boolean).then(|| self.node().link == 1)
    }

    pub fn as_f64(self) -> Option<f64> {
        (self.kind() == Type::Number).then(|| self.raw().parse().ok())?
    }

    /// The items of an array; nothing for any other value.
    pub fn items(self) -> Items<'a> {
        Items::of(self, Some(self))
    }

    /// The members of an object; nothing for any other value.
    pub fn members(self) -> Members<'a> {
        Members::of(self)
    }

    /// The members that lose to a later one with the same key.
    pub fn shadowed_members(self) -> impl Iterator<Item = Member<'a>> {
        self.written_members().filter(|member| member.key.node().shadowed)
    }

    pub(super) fn written_members(self) -> impl Iterator<Item = Member<'a>> + Clone {
        let mut members = self.members();
        std::iter::from_fn(move || members.next_written())
    }

    pub fn get(self, name: &str) -> Option<Value<'a>> {
        let found = self.members().find(|member| same_bytes(member.key.bytes(), name.as_bytes()));
        found.map(|member| member.value)
    }

    /// The member of this name, if it is a string.
    pub fn text(self, name: &str) -> Option<&'a str> {
        self.get(name)?.as_str()
    }

    /// The items of the member of this name; nothing if it is no array.
    pub fn list(self, name: &str) -> Items<'a> {
        Items::of(self, self.get(name))
    }

    /// Whether this is an array or object with nothing in it.
    pub fn is_empty(self) -> bool {
        matches!(self.kind(), Type::Array | Type::Object) && self.end_index() == self.index + 1
    }
}
