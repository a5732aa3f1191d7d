//! A sheet whose kind is known, and the columns that are read.

use twinlint::convert::ChangeKind;
use twinlint::model::Shape;
use twinlint::words::quote;

use super::{End, Field, Header, Kind, Meaning};
use crate::limits::MAX_COLUMNS;
use crate::log::{At, Log, Note};

pub struct Table<'a> {
    /// Its position among all sheets.
    pub position: usize,
    pub header: &'a Header<'a>,
    pub kind: &'static Kind,
    pub columns: Vec<Column>,
}

pub struct Column {
    pub number: u32,
    pub meaning: Meaning,
    pub shape: Shape,
}

impl<'a> Table<'a> {
    pub fn new(position: usize, header: &'a Header, kind: &'static Kind, log: &mut Log) -> Self {
        let mut table = Self { position, header, kind, columns: Vec::new() };
        for title in &header.titles {
            let Some(mut meaning) = title.meaning.clone() else { continue };
            // A link's own columns may have the prefix of its list, as in `childItems.quantity`.
            let listed = kind.owner().map(|(owner, _)| owner.other());
            meaning.end =
                meaning.end.filter(|end| meaning.field.identifies() || Some(*end) != listed);
            let is_misplaced = meaning.end.is_some() && !meaning.field.identifies();
            let at = table.at(header.row, title.column);
            if let Some(first) = table.columns.iter().find(|column| column.meaning == meaning) {
                let first = log.name(table.at(header.row, first.number), at);
                let message = format!(
                    "the column {} is {}, and so is that of {first}",
                    quote(title.text),
                    meaning.name()
                );
                log.error(
                    at,
                    Note::new(message)
                        .help("keep one; further sites and classes go into further rows"),
                );
            } else if table.columns.len() == MAX_COLUMNS {
                log.error(
                    at,
                    Note::new(format!("the limit is {MAX_COLUMNS} columns that are read")),
                );
            } else if kind.has_place_for(meaning.field) && !is_misplaced {
                let shape = kind.shape(meaning.field);
                table.columns.push(Column { number: title.column, meaning, shape });
            } else {
                let reason =
                    format!("{} has no place for {}", kind.model().family.name, meaning.name());
                for (row, cell) in
                    header.body().filter_map(|row| Some((row, row.cell(title.column)?)))
                {
                    log.change(
                        table.at(row.number, cell.column),
                        ChangeKind::Dropped,
                        &reason,
                        Some(cell.text),
                        None,
                    );
                }
            }
        }
        table
    }

    pub fn at(&self, row: u32, column: u32) -> At {
        At { sheet: self.position, row, column }
    }

    /// The first cell of a row, for what concerns all of it.
    pub fn start_of(&self, row: u32) -> At {
        self.at(row, self.header.titles.first().map_or(0, |title| title.column))
    }
}

impl Column {
    pub fn is(&self, field: Field, end: Option<End>) -> bool {
        (self.meaning.field, self.meaning.end) == (field, end)
    }
}
