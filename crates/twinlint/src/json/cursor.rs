//! Steps through lists and objects.

use super::{Member, Type, Value};

#[derive(Clone)]
pub struct Items<'a> {
    next: Value<'a>,
    end: u32,
}

impl<'a> Items<'a> {
    /// `near` is any value of the same document.
    pub fn of(near: Value<'a>, list: Option<Value<'a>>) -> Self {
        match list {
            Some(list) if list.kind() == Type::Array => {
                Self { next: list.at(list.index() + 1), end: list.node().link }
            }
            _ => Self { next: near, end: 0 },
        }
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        let item = self.next;
        if item.index() >= self.end {
            return None;
        }
        self.next = item.at(item.end_index());
        Some(item)
    }
}

#[derive(Clone)]
pub struct Members<'a> {
    next: Value<'a>,
    end: u32,
}

impl<'a> Members<'a> {
    pub(super) fn of(object: Value<'a>) -> Self {
        let node = object.node();
        Self {
            next: object.at(object.index() + 1),
            end: if matches!(node.kind, Type::Object) { node.link } else { 0 },
        }
    }

    /// Also a member that a later one with its key overrides.
    pub(super) fn next_written(&mut self) -> Option<Member<'a>> {
        let key = self.next;
        if key.index() >= self.end {
            return None;
        }
        let value = key.at(key.index() + 1);
        self.next = key.at(value.end_index());
        Some(Member { key, value })
    }
}

impl<'a> Iterator for Members<'a> {
    type Item = Member<'a>;

    fn next(&mut self) -> Option<Member<'a>> {
        std::iter::from_fn(|| self.next_written()).find(|member| !member.key.node().shadowed)
    }
}
