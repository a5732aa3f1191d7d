//! The cells of a sheet, whatever file they came from. Only cells with content take room.

use std::ops::Range;

use twinlint::words::trim;

use crate::budget::{Budget, Refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Text,
    /// With a decimal point, and at most 15 significant digits.
    Number,
    /// A whole number as its format shows it, such as `000123`, then a NUL, then the number.
    Masked,
    /// ISO 8601, without a zone.
    Date,
    /// A time of day or a duration, without a date.
    Time,
    Boolean,
    /// Such as `#N/A`.
    Error,
    /// A formula whose result was never stored.
    Uncalculated,
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub column: u32,
    pub content: Content,
    /// What the user sees.
    pub text: &'a str,
    /// The number behind a mask; else the text.
    pub value: &'a str,
}

#[derive(Clone)]
struct Stored {
    row: u32,
    column: u32,
    content: Content,
    text: Range<u32>,
}

/// Rows and columns count from 0.
#[derive(Default)]
pub struct Sheet {
    /// Empty for a text file.
    pub name: String,
    cells: Vec<Stored>,
    text: String,
}

/// A row that is not empty.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub number: u32,
    cells: &'a [Stored],
    text: &'a str,
}

impl<'a> Row<'a> {
    pub fn cells(self) -> impl Iterator<Item = Cell<'a>> {
        self.cells.iter().map(move |stored| self.open(stored))
    }

    pub fn cell(self, column: u32) -> Option<Cell<'a>> {
        let at = self.cells.binary_search_by_key(&column, |stored| stored.column).ok()?;
        Some(self.open(&self.cells[at]))
    }

    fn open(self, stored: &Stored) -> Cell<'a> {
        let whole = &self.text[stored.text.start as usize..stored.text.end as usize];
        let masked = (stored.content == Content::Masked).then(|| whole.rsplit_once('\0')).flatten();
        let (text, value) = masked.unwrap_or((whole, whole));
        Cell { column: stored.column, content: stored.content, text, value }
    }
}

impl Sheet {
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        let rows = self.cells.chunk_by(|a, b| a.row == b.row);
        rows.map(|cells| Row { number: cells[0].row, cells, text: &self.text })
    }
}

/// The cells from `top` to `bottom` of a column show as one.
pub struct Merge {
    pub column: u32,
    pub top: u32,
    pub bottom: u32,
}

pub struct SheetBuilder<'b> {
    sheet: Sheet,
    budget: &'b mut Budget,
}

impl<'b> SheetBuilder<'b> {
    pub fn new(name: &str, budget: &'b mut Budget) -> Self {
        Self { sheet: Sheet { name: name.to_owned(), ..Sheet::default() }, budget }
    }

    pub fn add(
        &mut self,
        (row, column): (u32, u32),
        content: Content,
        text: &str,
    ) -> Result<(), Refusal> {
        let text = trim(text);
        if text.is_empty() {
            return Ok(());
        }
        let is_new_row = self.sheet.cells.last().is_none_or(|last| last.row != row);
        self.budget.spend(is_new_row.into(), 1, size_of::<Stored>() + text.len())?;
        let start = self.sheet.text.len() as u32;
        self.sheet.text.push_str(text);
        let text = start..self.sheet.text.len() as u32;
        self.sheet.cells.push(Stored { row, column, content, text });
        Ok(())
    }

    /// Refuses a block of repeated cells before it takes any room.
    pub fn expect(&self, rows: usize, columns: usize) -> Result<(), Refusal> {
        let cells = rows.saturating_mul(columns);
        let more_rows = rows.saturating_sub(1);
        self.budget.clone().spend(more_rows, cells, cells.saturating_mul(size_of::<Stored>()))
    }

    /// A spreadsheet cannot tell midnight from a date alone.
    pub fn add_date(&mut self, at: (u32, u32), iso: &str) -> Result<(), Refusal> {
        self.add(at, Content::Date, iso.strip_suffix("T00:00:00").unwrap_or(iso))
    }

    /// `shown` is the number as its format has it, where that says more than the digits.
    pub fn add_number(
        &mut self,
        at: (u32, u32),
        number: f64,
        shown: Option<&str>,
    ) -> Result<(), Refusal> {
        if !number.is_finite() {
            return self.add(at, Content::Error, "#NUM!");
        }
        // Spreadsheets keep 15 digits; what follows is the noise of binary fractions.
        let value = format!("{number:.14e}").parse().unwrap_or(number).to_string();
        match shown.filter(|shown| *shown != value) {
            Some(shown) => self.add(at, Content::Masked, &format!("{shown}\0{value}")),
            None => self.add(at, Content::Number, &value),
        }
    }

    /// A merged cell counts for each of its rows that has other content.
    pub fn finish(mut self, merges: impl IntoIterator<Item = Merge>) -> Result<Sheet, Refusal> {
        let place = |cell: &Stored| (cell.row, cell.column);
        let cells = &mut self.sheet.cells;
        if !cells.is_sorted_by_key(place) {
            cells.sort_by_key(place);
        }
        let mut copies = Vec::new();
        for merge in merges {
            let Ok(first) = cells.binary_search_by_key(&(merge.top, merge.column), place) else {
                continue;
            };
            let below = |row| cells.partition_point(|cell| cell.row <= row);
            let mut next = below(merge.top);
            while let Some(cell) = cells.get(next).filter(|cell| cell.row <= merge.bottom) {
                self.budget.spend(0, 1, size_of::<Stored>() + cells[first].text.len())?;
                copies.push(Stored { row: cell.row, ..cells[first].clone() });
                next = below(cell.row);
            }
        }
        if !copies.is_empty() {
            cells.append(&mut copies);
            cells.sort_by_key(place);
        }
        cells.dedup_by_key(|cell| place(cell));
        Ok(self.sheet)
    }
}

/// `A` for 0, and `AA` for 26.
pub fn column_name(column: u32) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => letter.to_string(),
        before => format!("{}{letter}", column_name(before - 1)),
    }
}
