//! A parsed document: one flat list of nodes that point into the text.

use super::{Range, Slip};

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
    #[inline]
    pub fn name(self) -> &'a str {
        self.key.as_str().unwrap_or_default()
    }

    pub fn span(self) -> Range {
        self.key.span().start..self.value.span().end
    }
}

impl<'a> Value<'a> {
    #[inline(always)]
    fn node(self) -> &'a Node {
        &self.document.nodes[self.index as usize]
    }

    #[inline(always)]
    fn at(self, index: u32) -> Self {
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
    #[inline(always)]
    pub fn end_index(self) -> u32 {
        let node = self.node();
        if matches!(node.kind, Type::Array | Type::Object) { node.link } else { self.index + 1 }
    }

    #[inline(always)]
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

    #[inline]
    pub fn as_str(self) -> Option<&'a str> {
        let node = self.node();
        match (node.kind, node.decoded) {
            (Type::String, false) => {
                self.document.text.get(node.start as usize + 1..node.end as usize - 1)
            }
            (Type::String, true) => Some(&self.document.decoded[node.link as usize]),
            _ => None,
        }
    }

    pub fn as_bool(self) -> Option<bool> {
        (self.kind() == Type::Boolean).then(|| self.node().link == 1)
    }

    pub fn as_f64(self) -> Option<f64> {
        (self.kind() == Type::Number).then(|| super::to_f64(self.raw()))
    }

    /// The items of an array; nothing for any other value.
    #[inline]
    pub fn items(self) -> Items<'a> {
        Items::of(self, Some(self))
    }

    /// The members of an object; nothing for any other value.
    #[inline]
    pub fn members(self) -> impl Iterator<Item = Member<'a>> + Clone {
        self.written_members().filter(|member| !member.key.node().shadowed)
    }

    /// The members that lose to a later one with the same key.
    pub fn shadowed_members(self) -> impl Iterator<Item = Member<'a>> {
        self.written_members().filter(|member| member.key.node().shadowed)
    }

    #[inline(always)]
    pub(super) fn written_members(self) -> impl Iterator<Item = Member<'a>> + Clone {
        let end = if self.kind() == Type::Object { self.node().link } else { 0 };
        let mut next = self.index + 1;
        std::iter::from_fn(move || {
            let member =
                (next < end).then(|| Member { key: self.at(next), value: self.at(next + 1) })?;
            next = member.value.end_index();
            Some(member)
        })
    }

    #[inline(never)]
    pub fn get(self, name: &str) -> Option<Value<'a>> {
        let named = |member: &Member| same_bytes(member.name().as_bytes(), name.as_bytes());
        self.members().find(named).map(|member| member.value)
    }

    /// The member of this name, if it is a string.
    #[inline(never)]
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

/// One type for all lists, so that each use adds no code of its own to the wasm.
#[derive(Clone)]
pub struct Items<'a> {
    next: Value<'a>,
    end: u32,
}

impl<'a> Items<'a> {
    /// `near` is any value of the same document.
    #[inline]
    pub fn of(near: Value<'a>, list: Option<Value<'a>>) -> Self {
        match list {
            Some(list) if list.kind() == Type::Array => {
                Self { next: list.at(list.index + 1), end: list.node().link }
            }
            _ => Self { next: near, end: 0 },
        }
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Value<'a>;

    #[inline]
    fn next(&mut self) -> Option<Value<'a>> {
        let item = (self.next.index < self.end).then_some(self.next)?;
        self.next.index = item.end_index();
        Some(item)
    }
}

/// `a == b`, eight bytes at a time: WebAssembly's `memcmp` is a loop over single bytes.
#[inline(always)]
pub fn same_bytes(a: &[u8], b: &[u8]) -> bool {
    a.len() == b.len() && same_content(a, b)
}

fn same_content(a: &[u8], b: &[u8]) -> bool {
    let word = |bytes: &[u8; 8]| u64::from_ne_bytes(*bytes);
    match (a.last_chunk(), b.last_chunk()) {
        (Some(a_tail), Some(b_tail)) => {
            let mut words = a.as_chunks().0.iter().zip(b.as_chunks().0);
            word(a_tail) == word(b_tail) && words.all(|(a, b)| word(a) == word(b))
        }
        _ => a.iter().zip(b).all(|(a, b)| a == b),
    }
}
