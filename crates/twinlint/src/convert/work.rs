//! What a step has at hand: the options, the related documents, and the only way to lose a value.

use super::ChangeKind;
use super::node::{Data, Node, Reason};
use super::options::Plan;
use super::related::Related;
use crate::json::Value;

pub struct Work<'a> {
    pub plan: &'a Plan,
    pub related: &'a Related,
    pub dropped: Vec<(Value<'a>, Reason)>,
    /// Assumptions about the whole document that the options forbid, with the option that settles each.
    pub refused: Vec<(String, &'static str)>,
    /// Assumptions about the whole document.
    pub assumed: Vec<String>,
}

impl<'a> Work<'a> {
    pub fn new(plan: &'a Plan, related: &'a Related) -> Self {
        Self { plan, related, dropped: Vec::new(), refused: Vec::new(), assumed: Vec::new() }
    }

    /// Takes something for granted that no single value shows.
    pub fn assume(&mut self, assumption: String, option: &'static str) {
        if self.plan.assume {
            self.assumed.push(assumption)
        } else {
            self.refused.push((assumption, option))
        }
    }

    /// Logs all of a node that came from the input as dropped.
    pub fn discard(&mut self, node: Node<'a>, reason: &'static str) {
        match (node.origin, node.data) {
            (Some(origin), _) => self.dropped.push((origin, reason.into())),
            (None, Data::List(items)) => {
                items.into_iter().for_each(|item| self.discard(item, reason))
            }
            (None, Data::Object(members)) => {
                members.into_iter().for_each(|(_, member)| self.discard(member, reason))
            }
            (None, Data::Scalar(_)) => {}
        }
    }

    /// For an object that has given up some members, and so no longer equals its origin.
    pub fn discard_members(&mut self, object: Node<'a>, reason: &'static str) {
        self.discard(Node { origin: None, ..object }, reason);
    }

    pub fn drop_member(&mut self, object: &mut Node<'a>, name: &str, reason: &'static str) {
        if let Some(node) = object.take(name) {
            self.discard(node, reason);
        }
    }

    /// Adds a member. One that already has its name gives way.
    pub fn place(
        &mut self,
        object: &mut Node<'a>,
        position: Option<usize>,
        name: &'a str,
        node: Node<'a>,
    ) {
        if !object.is_object() {
            return self.discard(node, "its new place is no object");
        }
        self.drop_member(object, name, "another value takes this name");
        object.insert(position, name, node);
    }

    pub fn rename(&mut self, object: &mut Node<'a>, old: &str, new: &'static str) {
        self.rename_because(object, old, new, format!("the property is now called {new}").into());
    }

    pub fn rename_because(
        &mut self,
        object: &mut Node<'a>,
        old: &str,
        new: &'static str,
        reason: Reason,
    ) {
        let position = object.position(old);
        let Some(mut node) = object.take(old) else { return };
        if !matches!(node.displacement, Some((ChangeKind::Moved, _))) {
            node.displacement = Some((ChangeKind::Renamed, reason));
        }
        let taken = object.position(new);
        self.place(
            object,
            position.map(|at| at - usize::from(taken.is_some_and(|taken| taken < at))),
            new,
            node,
        );
    }
}
