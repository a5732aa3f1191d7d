//! The document while it is converted. Each value remembers where it came from and what was done
//! to it, so the change log follows from the tree and no step can forget to write it.

use std::borrow::Cow;

use super::ChangeKind;
use crate::json::{Json, Type, Value, same_bytes, segments};

pub type Reason = Cow<'static, str>;

pub struct Node<'a> {
    pub data: Data<'a>,
    /// The value in the input. A new value has none.
    pub origin: Option<Value<'a>>,
    /// Why it has another name or place.
    pub displacement: Option<(ChangeKind, Reason)>,
    /// Why it has another value, or exists.
    pub alteration: Option<(ChangeKind, Reason)>,
}

pub enum Data<'a> {
    Scalar(Json),
    List(Vec<Node<'a>>),
    Object(Vec<(Cow<'a, str>, Node<'a>)>),
}

impl<'a> From<Value<'a>> for Node<'a> {
    fn from(value: Value<'a>) -> Self {
        let data = match value.kind() {
            Type::Array => Data::List(value.items().map(Self::from).collect()),
            Type::Object => {
                Data::Object(value.members().map(|m| (m.name().into(), m.value.into())).collect())
            }
            _ => Data::Scalar(value.into()),
        };
        Self { origin: Some(value), ..Self::container(data) }
    }
}

impl From<Json> for Data<'_> {
    fn from(json: Json) -> Self {
        let node = |json: Json| Node::container(json.into());
        match json {
            Json::Array(items) => Self::List(items.into_iter().map(node).collect()),
            Json::Object(members) => {
                Self::Object(members.into_iter().map(|(k, v)| (k.into(), node(v))).collect())
            }
            scalar => Self::Scalar(scalar),
        }
    }
}

impl<'a> Node<'a> {
    fn container(data: Data<'a>) -> Self {
        Self { data, origin: None, displacement: None, alteration: None }
    }

    /// A new list, which needs no account of itself: its items give theirs.
    pub fn list(items: Vec<Self>) -> Self {
        Self::container(Data::List(items))
    }

    pub fn object(members: Vec<(&'a str, Self)>) -> Self {
        Self::container(Data::Object(
            members.into_iter().map(|(name, node)| (name.into(), node)).collect(),
        ))
    }

    /// A new value that follows from the input or an option.
    pub fn derived(value: impl Into<Json>, reason: impl Into<Reason>) -> Self {
        Self {
            alteration: Some((ChangeKind::Rewritten, reason.into())),
            ..Self::container(value.into().into())
        }
    }

    pub fn assumed(value: impl Into<Json>, reason: impl Into<Reason>) -> Self {
        Self {
            alteration: Some((ChangeKind::Assumed, reason.into())),
            ..Self::container(value.into().into())
        }
    }

    /// Takes the value of a new node. An assumption stays one, whatever is done to it later.
    pub fn alter(&mut self, new: Self) {
        // A list that we put around one value has no origin of its own to give the log.
        if let (None, Data::List(items)) = (self.origin, &self.data)
            && let [item] = &items[..]
        {
            self.origin = item.origin;
        }
        self.data = new.data;
        self.alteration = match (self.alteration.take(), new.alteration) {
            (Some((kind, first)), Some((next_kind, next))) => Some((
                if kind == ChangeKind::Assumed { kind } else { next_kind },
                format!("{first}; {next}").into(),
            )),
            (first, next) => first.or(next),
        };
    }

    pub fn moved(mut self, reason: &'static str) -> Self {
        self.displacement = Some((ChangeKind::Moved, reason.into()));
        self
    }

    pub fn text(&self) -> Option<&str> {
        if let Data::Scalar(scalar) = &self.data { scalar.as_str() } else { None }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.data, Data::Scalar(Json::Null))
    }

    pub fn is_object(&self) -> bool {
        matches!(self.data, Data::Object(_))
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        if let Data::Object(members) = &self.data {
            members.iter().position(|(key, _)| same_bytes(key.as_bytes(), name.as_bytes()))
        } else {
            None
        }
    }

    pub fn peek(&self, name: &str) -> Option<&Self> {
        if let Data::Object(members) = &self.data {
            Some(&members[self.position(name)?].1)
        } else {
            None
        }
    }

    pub fn text_of(&self, name: &str) -> Option<&str> {
        self.peek(name)?.text()
    }

    pub fn get(&mut self, name: &str) -> Option<&mut Self> {
        let at = self.position(name)?;
        if let Data::Object(members) = &mut self.data { Some(&mut members[at].1) } else { None }
    }

    pub fn at(&mut self, pointer: &str) -> Option<&mut Self> {
        segments(pointer).try_fold(self, |node, segment| match node.data {
            Data::List(ref mut items) => items.get_mut(segment.parse::<usize>().ok()?),
            _ => node.get(&segment),
        })
    }

    /// The member of this name, if it is a list.
    pub fn list_of(&mut self, name: &str) -> Option<&mut Vec<Self>> {
        if let Data::List(items) = &mut self.get(name)?.data { Some(items) } else { None }
    }

    /// The items of the member of this name; nothing if it is no list.
    pub fn each(&mut self, name: &str) -> std::slice::IterMut<'_, Self> {
        self.list_of(name).map(|items| items.iter_mut()).unwrap_or_default()
    }

    /// Takes a member out. It must be put back somewhere, or discarded through the work's log.
    #[must_use]
    pub fn take(&mut self, name: &str) -> Option<Self> {
        let at = self.position(name)?;
        if let Data::Object(members) = &mut self.data { Some(members.remove(at).1) } else { None }
    }

    /// Adds a member that the object does not have, at a position or last.
    pub fn insert(&mut self, position: Option<usize>, name: impl Into<Cow<'a, str>>, node: Self) {
        if let Data::Object(members) = &mut self.data {
            members
                .insert(position.unwrap_or(members.len()).min(members.len()), (name.into(), node));
        }
    }

    /// Gives the value at a path, or a new member of the object above it, the value of a new node.
    pub fn put(&mut self, path: &str, new: Self) -> Option<()> {
        let parent = &path[..path.rfind('/')?];
        match self.at(path) {
            Some(node) => node.alter(new),
            None => {
                let parent = self.at(parent).filter(|parent| parent.is_object())?;
                parent.insert(None, segments(path).last()?, new)
            }
        }
        Some(())
    }

    pub fn to_json(&self) -> Json {
        match &self.data {
            Data::Scalar(scalar) => scalar.clone(),
            Data::List(items) => items.iter().map(Self::to_json).collect(),
            Data::Object(members) => {
                Json::Object(members.iter().map(|(k, v)| (k.to_string(), v.to_json())).collect())
            }
        }
    }
}
