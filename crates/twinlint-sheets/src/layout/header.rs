//! Finds the header of a sheet, below any title.

use super::meaning::letters;
use super::{End, Field, Meaning, Vocabulary};
use crate::grid::{Content, Row, Sheet};

/// How many rows that are not empty are searched.
const SEARCHED_ROWS: usize = 50;
const MOST_COLUMNS: usize = 1024;

pub struct Header<'a> {
    pub sheet: &'a Sheet,
    pub row: u32,
    pub titles: Vec<Title<'a>>,
}

pub struct Title<'a> {
    pub column: u32,
    pub text: &'a str,
    pub meaning: Option<Meaning>,
}

impl<'a> Header<'a> {
    /// The first row with the most known names; failing that, the first with the most text.
    pub fn find(sheet: &'a Sheet, vocabulary: &Vocabulary) -> Self {
        let merit = |header: &Self| {
            (header.is_known().then(|| header.fields().count()), header.titles.len())
        };
        let candidates =
            sheet.rows().take(SEARCHED_ROWS).map(|row| Self::of(sheet, row, vocabulary));
        let mut best = candidates
            .reduce(|best, next| {
                let is_better = if best.is_known() {
                    merit(&next).0 > merit(&best).0
                } else {
                    merit(&next) > merit(&best)
                };
                if is_better { next } else { best }
            })
            .unwrap_or(Self { sheet, row: 0, titles: Vec::new() });
        best.give_ends();
        best
    }

    fn of(sheet: &'a Sheet, row: Row<'a>, vocabulary: &Vocabulary) -> Self {
        let texts = row.cells().take(MOST_COLUMNS).filter(|cell| cell.content == Content::Text);
        let titles = texts.map(|cell| Title {
            column: cell.column,
            text: cell.text,
            meaning: vocabulary.meaning(cell.text),
        });
        Self { sheet, row: row.number, titles: titles.collect() }
    }

    /// In a sheet of links, numbers without a prefix belong to the end that has none.
    fn give_ends(&mut self) {
        let named = [End::Parent, End::Child]
            .into_iter()
            .find(|end| self.meanings().any(|meaning| meaning.end == Some(*end)));
        for meaning in self.titles.iter_mut().filter_map(|title| title.meaning.as_mut()) {
            if meaning.field.identifies() {
                meaning.end = meaning.end.or(named.map(End::other));
            }
        }
    }

    pub fn meanings(&self) -> impl Iterator<Item = &Meaning> {
        self.titles.iter().filter_map(|title| title.meaning.as_ref())
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> {
        self.meanings().map(|meaning| meaning.field)
    }

    pub fn has(&self, field: Field) -> bool {
        self.fields().any(|found| found == field)
    }

    /// Whether a header starts with this, in the form of [`letters`].
    pub fn spells(&self, start: &str) -> bool {
        self.titles.iter().any(|title| letters(title.text).starts_with(start))
    }

    pub fn columns_of(&self, field: Field) -> impl Iterator<Item = u32> {
        let is_it =
            move |title: &&Title| title.meaning.as_ref().is_some_and(|it| it.field == field);
        self.titles.iter().filter(is_it).map(|title| title.column)
    }

    /// One name alone may stand on a page of notes.
    pub fn is_known(&self) -> bool {
        self.fields().nth(1).is_some() && self.fields().any(Field::identifies)
    }

    /// Whether it heads a table, be its names known or not.
    pub fn is_table(&self) -> bool {
        self.titles.len() >= 3 && self.body().any(|row| row.cells().nth(2).is_some())
    }

    pub fn is_of_links(&self) -> bool {
        self.meanings().any(|meaning| meaning.end.is_some())
    }

    pub fn body(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let header = self.row;
        self.sheet.rows().skip_while(move |row| row.number <= header)
    }
}
