//! Puts converted documents where they stood, and files each under its new URN.

use std::collections::HashSet;

use super::{Change, ChangeKind, Conversion, Missing};
use crate::json::{Edit, Layout, Range, SlipKind, Type, Value, string_literal};
use crate::records::Record;

/// The conversions of one input, and the edits that put them in.
#[derive(Default)]
pub struct InPlace {
    /// Documents that are not `ok` go in as far as they got.
    is_partial: bool,
    conversions: Vec<Conversion>,
    edits: Vec<Edit>,
    group: Option<Group>,
    /// The object that has the last group's URN.
    holder: Range,
    /// Its keys, old and new.
    taken: HashSet<String>,
}

/// The payloads that an envelope files under one URN. They move together or not at all.
struct Group {
    urn: String,
    span: Range,
    first_conversion: usize,
    first_edit: usize,
}

impl InPlace {
    pub fn new(is_partial: bool) -> Self {
        Self { is_partial, ..Self::default() }
    }

    /// In text order. What could not be read has no record.
    pub fn add(&mut self, conversion: Conversion, record: Option<&Record>) {
        let urn = record.and_then(|record| record.filed_under);
        if self.group.as_ref().map(|group| group.span.clone()) != urn.map(Value::span) {
            let previous = self.close_group();
            urn.into_iter().for_each(|urn| self.open_group(urn, previous));
        }
        if let Some(record) = record.filter(|_| goes_in(&conversion, self.is_partial)) {
            self.replace(record, &conversion.text);
        }
        self.conversions.push(conversion);
    }

    pub fn finish(mut self) -> (Vec<Conversion>, Vec<Edit>) {
        self.close_group();
        self.edits.sort_by_cached_key(|edit| edit.start);
        (self.conversions, self.edits)
    }

    fn replace(&mut self, record: &Record, text: &str) {
        let span = record.value.span();
        // What surrounds the document, such as a fence or a trailing comma, is mended too.
        for slip in record.slips() {
            // A fence closes after the last record; any other slip there is that record's own.
            let end = if slip.kind == SlipKind::Fence { usize::MAX } else { record.region.end };
            let is_around = |edit: &&Edit| {
                edit.end <= span.start || (edit.start >= span.end && edit.end <= end)
            };
            self.edits.extend(slip.edits.iter().filter(is_around).cloned());
        }
        if text != record.value.raw() {
            self.edits.push(Edit::new(span, Layout::indent_like(record.value, text)));
        }
    }

    /// `previous` is where the group before had its URN.
    fn open_group(&mut self, urn: Value, previous: usize) {
        let (span, document) = (urn.span(), urn.document());
        // The search ends at the previous URN if that has the same holder, so all take linear time.
        let floor = if self.holder.contains(&span.start) { previous } else { 0 };
        let earlier = (0..urn.index()).rev().map(|index| document.value(index));
        let holder = earlier
            .take_while(|value| value.span().start >= floor)
            .find(|value| value.kind() == Type::Object && value.end_index() > urn.index());
        if let Some(holder) = holder {
            self.holder = holder.span();
            self.taken = holder.members().map(|member| member.name().to_owned()).collect();
        }
        self.group = Some(Group {
            urn: urn.as_str().unwrap_or_default().to_owned(),
            span,
            first_conversion: self.conversions.len(),
            first_edit: self.edits.len(),
        });
    }

    /// Gives where its URN stood.
    fn close_group(&mut self) -> usize {
        let Some(Group { urn, span, first_conversion, first_edit }) = self.group.take() else {
            return self.holder.start + 1;
        };
        let (start, members) = (span.start, &mut self.conversions[first_conversion..]);
        let to = members.iter().find_map(|member| member.to.clone());
        let Some(to) = to.filter(|to| *to != urn) else { return start };
        let obstacle = if !members.iter().all(|member| goes_in(member, self.is_partial)) {
            format!("another payload under {urn} does not convert, and they are filed together")
        } else if !self.taken.insert(to.clone()) {
            format!("its part has a payload under {to} too; remove one of the two")
        } else {
            members.iter_mut().for_each(|member| member.changes.push(refiled(&urn, &to)));
            self.edits.push(Edit::new(span, string_literal(&to)));
            return start;
        };
        // Under another spelling of its own URN, a payload may stay as it was mended.
        if members.iter().any(|member| member.from != member.to) {
            self.edits.truncate(first_edit);
            for member in members.iter_mut().filter(|member| member.ok) {
                let message = obstacle.clone();
                member.missing.push(Missing { path: String::new(), message, option: None });
                member.ok = false;
            }
        }
        start
    }
}

fn goes_in(conversion: &Conversion, is_partial: bool) -> bool {
    conversion.ok || (is_partial && conversion.to.is_some())
}

fn refiled(old: &str, new: &str) -> Change {
    Change {
        kind: ChangeKind::Moved,
        path: String::new(),
        to: None,
        before: None,
        after: Some(new.into()),
        reason: format!("it is filed under its new URN, in place of {old}"),
    }
}
