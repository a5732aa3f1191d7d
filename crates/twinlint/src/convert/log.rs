//! Reads the change log off a converted tree.

use super::node::{Data, Node};
use super::work::Work;
use super::{Change, ChangeKind};
use crate::json::{Json, Pointers, SlipKind, Value, push_segment};
use crate::records::Record;

pub fn changes<'a>(record: &Record<'a>, root: &Node<'a>, work: &Work<'a>) -> Vec<Change> {
    let mut log = Log {
        pointers: Pointers::new(record.value),
        path: String::with_capacity(96),
        changes: Vec::new(),
        path_room: record.value.raw().len().saturating_mul(16),
    };
    for assumption in &work.assumed {
        log.add(ChangeKind::Assumed, 0, None, assumption);
    }
    log.add_slips(record);
    log.visit(root);
    for (value, reason) in &work.dropped {
        log.add(ChangeKind::Dropped, value.index(), Some((*value).into()), reason);
    }
    log.changes
}

struct Log<'a> {
    /// In the input.
    pointers: Pointers<'a>,
    /// In the output.
    path: String,
    changes: Vec<Change>,
    /// Bytes left for whole paths. Many values under one long key would multiply the input.
    path_room: usize,
}

/// In characters, once that room is used up.
const SHORT_PATH: usize = 128;

impl<'a> Log<'a> {
    fn add(&mut self, kind: ChangeKind, node: u32, before: Option<Json>, reason: &str) {
        let mut path = self.pointers.of(node);
        self.path_room = self.path_room.saturating_sub(path.len());
        if self.path_room == 0 && path.chars().nth(SHORT_PATH).is_some() {
            path = path.chars().take(SHORT_PATH).chain(['…']).collect();
        }
        self.changes.push(Change {
            kind,
            path,
            to: None,
            before,
            after: None,
            reason: reason.to_owned(),
        });
    }

    /// What the reader got past does not reach the output either.
    fn add_slips(&mut self, record: &Record<'a>) {
        let document = record.value.document();
        for slip in record.slips() {
            match slip.kind {
                SlipKind::Comment => {
                    let comment = &document.text()[slip.span.clone()];
                    self.add(
                        ChangeKind::Dropped,
                        slip.node,
                        Some(comment.into()),
                        "JSON has no comments",
                    );
                }
                SlipKind::RepeatedKey => {}
                _ => self.add(
                    ChangeKind::Rewritten,
                    slip.node,
                    None,
                    "a slip in the JSON syntax is mended",
                ),
            }
        }
        if record.slips().iter().any(|slip| slip.kind == SlipKind::RepeatedKey) {
            let values =
                (record.value.index()..record.value.end_index()).map(|index| document.value(index));
            for member in values.flat_map(Value::shadowed_members) {
                self.add(
                    ChangeKind::Dropped,
                    member.key.index(),
                    Some(member.value.into()),
                    "its key comes again",
                );
            }
        }
    }

    fn visit(&mut self, node: &Node<'a>) {
        self.add_notes(node);
        let length = self.path.len();
        let mut enter = |segment: &str, child: &Node<'a>| {
            let is_untouched_scalar = matches!(child.data, Data::Scalar(_))
                && child.displacement.is_none()
                && child.alteration.is_none();
            if !is_untouched_scalar {
                push_segment(&mut self.path, segment);
                self.visit(child);
                self.path.truncate(length);
            }
        };
        match &node.data {
            Data::List(items) => {
                items.iter().enumerate().for_each(|(at, item)| enter(&at.to_string(), item))
            }
            Data::Object(members) => members.iter().for_each(|(name, member)| enter(name, member)),
            Data::Scalar(_) => {}
        }
    }

    fn add_notes(&mut self, node: &Node<'a>) {
        for (note, is_alteration) in [(&node.displacement, false), (&node.alteration, true)] {
            let Some((kind, reason)) = note else { continue };
            let path = node
                .origin
                .map_or_else(|| self.path.clone(), |origin| self.pointers.of(origin.index()));
            let to = (path != self.path).then(|| self.path.clone());
            if is_alteration || to.is_some() {
                let before = node.origin.filter(|_| is_alteration).map(Json::from);
                let after = is_alteration.then(|| node.to_json());
                self.changes.push(Change {
                    kind: *kind,
                    path,
                    to,
                    before,
                    after,
                    reason: reason.to_string(),
                });
            }
        }
    }
}
