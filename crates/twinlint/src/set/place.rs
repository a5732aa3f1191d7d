//! Where things stand among many inputs.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Set;
use super::symbols::Symbol;
use crate::report::{Diagnostic, Span};
use crate::words::printable;

/// What to call an input, and where it stands if it is a piece of a file.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct ChainInput {
    pub name: Option<String>,
    /// Whether there is one document on each line. Without it, the text shows.
    pub ndjson: Option<bool>,
    /// The lines and the UTF-16 units before this piece.
    pub line: Option<u32>,
    pub offset: Option<u32>,
    /// For a piece of a list: the UTF-16 units before it on its line, and the items before it.
    pub column: Option<u32>,
    pub item: Option<u32>,
}

/// Where a document is.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct ChainSource {
    /// Its position among all documents.
    pub document: u32,
    /// The position of the input that holds it, and that input's name.
    pub input: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub line: u32,
    /// Its JSON Pointer within an array, a page or a container; else empty.
    pub path: String,
}

/// Where a value stood.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub document: u32,
    pub path: Symbol,
    /// Start, end, line and column.
    pub span: [u32; 4],
}

/// A text of a document, and its place. One that is absent is empty, at the document's start.
#[derive(Clone, Copy, Default)]
pub struct Stated {
    pub text: Symbol,
    pub place: Place,
}

/// How much of a file comes before a text that was read by itself.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Corner {
    offset: usize,
    lines: usize,
    /// On the text's first line.
    columns: usize,
}

impl Corner {
    pub(super) fn moved_span(self, span: Span) -> Span {
        Span {
            start: span.start.saturating_add(self.offset),
            end: span.end.saturating_add(self.offset),
            line: span.line.saturating_add(self.lines),
            column: span.column.saturating_add(if span.line == 1 { self.columns } else { 0 }),
        }
    }

    /// From positions in the text to positions in the file.
    pub fn moved(self, mut diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.span = diagnostic.span.map(|span| self.moved_span(span));
        for edit in diagnostic.fix.iter_mut().flat_map(|fix| &mut fix.edits) {
            [edit.start, edit.end] =
                [edit.start, edit.end].map(|at| at.saturating_add(self.offset));
        }
        diagnostic
    }
}

impl ChainInput {
    pub fn corner(&self) -> Corner {
        let [offset, lines, columns] =
            [self.offset, self.line, self.column].map(|number| number.unwrap_or(0) as usize);
        Corner { offset, lines, columns }
    }

    /// From a document's pointer in the piece to that in the file.
    pub(super) fn moved_path<'p>(&self, path: &'p str) -> Cow<'p, str> {
        let moved = || {
            let (before, rest) = (self.item.filter(|&items| items > 0)?, path.strip_prefix('/')?);
            let (index, below) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
            Some(format!("/{}{below}", index.parse::<u32>().ok()?.saturating_add(before)))
        };
        moved().map_or(path.into(), Cow::from)
    }
}

impl Place {
    pub fn corner(self) -> Corner {
        let Span { start, line, column, .. } = self.to_span();
        Corner { offset: start, lines: line - 1, columns: column - 1 }
    }

    pub fn to_span(self) -> Span {
        let [start, end, line, column] = self.span.map(|number| number as usize);
        Span { start, end, line, column }
    }
}

impl Set {
    pub fn source(&self, document: u32) -> ChainSource {
        let facts = &self.documents[document as usize];
        let (name, path) = (
            self.symbols.some(facts.name).map(str::to_owned),
            self.symbols.text(facts.place.path).to_owned(),
        );
        ChainSource { document, input: facts.input, name, line: facts.place.span[2], path }
    }

    /// A document as a whole, as the place of a finding.
    pub fn whole(&self, document: u32) -> Place {
        Place { path: Symbol::NONE, ..self.documents[document as usize].place }
    }

    /// The same, with its opening bracket alone.
    pub fn start(&self, document: u32) -> Place {
        let place = self.whole(document);
        let [start, _, line, column] = place.span;
        Place { span: [start, start.saturating_add(1), line, column], ..place }
    }

    /// Another place, as messages name it.
    pub fn elsewhere(&self, place: Place) -> String {
        let facts = &self.documents[place.document as usize];
        match self.symbols.some(facts.name) {
            Some(name) => format!("{}:{}", printable(name), place.span[2]),
            None => format!("input {}, line {}", facts.input, place.span[2]),
        }
    }
}
