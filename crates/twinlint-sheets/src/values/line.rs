//! The rows of a table, each read once.

use std::borrow::Cow;
use std::collections::HashSet;

use twinlint::convert::ChangeKind;
use twinlint::model::value::date::{self, DateOrder};
use twinlint::report::Severity;
use twinlint::words::quote;

use super::cell;
use crate::grid::{Cell, Content, Row};
use crate::layout::{Column, End, Field, Table};
use crate::log::{At, Log, Note};

pub struct Line<'a> {
    pub table: &'a Table<'a>,
    pub row: u32,
    /// A cell could not be read, and counts as empty.
    pub is_faulty: bool,
    /// Each with its position among the table's columns.
    values: Box<[(usize, Cow<'a, str>)]>,
}

/// A value and its cell.
#[derive(Clone, Copy)]
pub struct Sourced<'a> {
    pub text: &'a str,
    pub at: At,
}

impl Line<'_> {
    pub fn start(&self) -> At {
        self.table.start_of(self.row)
    }

    /// Nothing if the table has no such column.
    pub fn at(&self, field: Field, end: Option<End>) -> Option<At> {
        let column = self.table.columns.iter().find(|column| column.is(field, end))?;
        Some(self.table.at(self.row, column.number))
    }

    pub fn get(&self, field: Field, end: Option<End>) -> Option<Sourced<'_>> {
        self.values().find(|(column, _)| column.is(field, end)).map(|(_, value)| value)
    }

    pub fn values(&self) -> impl Iterator<Item = (&Column, Sourced<'_>)> {
        self.values.iter().map(|(position, text)| {
            let column = &self.table.columns[*position];
            (column, Sourced { text, at: self.table.at(self.row, column.number) })
        })
    }
}

/// How to take dates with two readings.
#[derive(Clone, Copy)]
pub struct Dates {
    pub order: Option<DateOrder>,
    pub may_assume: bool,
}

pub fn read_lines<'a>(table: &'a Table, dates: Dates, log: &mut Log) -> Vec<Line<'a>> {
    let orders: Vec<_> =
        table.columns.iter().map(|column| date_order(table, column, dates.order, log)).collect();
    let mut headless = HashSet::new();
    let mut lines = Vec::new();
    for row in table.header.body() {
        let mut is_faulty = check_width(table, row, &mut headless, log);
        let mut values = Vec::new();
        for cell in row.cells() {
            let found = table.columns.binary_search_by_key(&cell.column, |column| column.number);
            let Ok(position) = found else { continue };
            let (at, order) = (table.at(row.number, cell.column), orders[position]);
            match read_cell(cell, &table.columns[position], at, Dates { order, ..dates }, log) {
                Ok(value) => values.push((position, value)),
                Err(note) => {
                    log.error(at, note);
                    is_faulty = true;
                }
            }
        }
        if is_faulty || !values.is_empty() {
            lines.push(Line { table, row: row.number, is_faulty, values: values.into() });
        }
    }
    lines
}

/// Logs how the value differs from the cell.
fn read_cell<'a>(
    cell: Cell<'a>,
    column: &Column,
    at: At,
    dates: Dates,
    log: &mut Log,
) -> Result<Cow<'a, str>, Note> {
    let (value, kind, reason) = match cell::read(cell, column, dates.order) {
        Err(_) if dates.may_assume && cell::is_date(column) && date::is_dotted(cell.text) => {
            let value = cell::read(cell, column, Some(DateOrder::Dmy))?;
            (value, ChangeKind::Assumed, "a date with dots is taken as day.month.year")
        }
        plain => (plain?, ChangeKind::Rewritten, "it is spelled as the model wants it"),
    };
    if value == cell.text {
        return Ok(cell.text.into());
    }
    log.change(at, kind, reason, Some(cell.text), Some(&value));
    Ok(value)
}

/// Reports values without a header. Tells whether the row's cells may have slipped.
fn check_width(table: &Table, row: Row, reported: &mut HashSet<u32>, log: &mut Log) -> bool {
    let titles = &table.header.titles;
    let has_title = |column| titles.binary_search_by_key(&column, |title| title.column).is_ok();
    let is_text_file = table.header.sheet.name.is_empty();
    for cell in row.cells().filter(|cell| !has_title(cell.column)) {
        let at = table.at(row.number, cell.column);
        if is_text_file && titles.last().is_some_and(|last| cell.column > last.column) {
            let note = Note::new(format!(
                "the row is longer than the header, and has {} here",
                quote(cell.text)
            ));
            log.error(
                at,
                note.help(
                    "put a value that holds the separator in quotes, or give the column a header",
                ),
            );
            return true;
        }
        if reported.insert(cell.column) {
            let note = Note::new(format!(
                "this column has no header, so {} and any values below it are left out",
                quote(cell.text)
            ));
            log.add(Severity::Warning, at, note.help("give it a header, or clear it"));
        }
    }
    false
}

/// One date that has a single reading settles its column, unless another date or the option says otherwise.
fn date_order(
    table: &Table,
    column: &Column,
    given: Option<DateOrder>,
    log: &mut Log,
) -> Option<DateOrder> {
    let rows = cell::is_date(column).then(|| table.header.body()).into_iter().flatten();
    let mut shown = rows.filter_map(|row| {
        let cell = row.cell(column.number).filter(|cell| cell.content == Content::Text)?;
        Some((date::order_shown(cell.text)?, cell.text, table.at(row.number, cell.column)))
    });
    let name = |order| if order == DateOrder::Dmy { "day" } else { "month" };
    let (order, witness) = match given {
        Some(order) => (order, None),
        None => shown.next().map(|(order, text, at)| (order, Some((text, at))))?,
    };
    if let Some((other, text, at)) = shown.find(|(other, ..)| *other != order) {
        let rival = match witness {
            Some((text, first)) => format!("{} in {} has", quote(text), log.name(first, at)),
            None => "the dateOrder option puts".to_owned(),
        };
        let message = format!(
            "{} has the {} first, but {rival} the {} first",
            quote(text),
            name(other),
            name(order)
        );
        log.error(
            at,
            Note::new(message).help("write the dates of a column alike, best as YYYY-MM-DD"),
        );
        return given;
    }
    Some(order)
}
