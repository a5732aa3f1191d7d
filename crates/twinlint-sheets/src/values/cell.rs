//! The value of one cell, in the form that its model wants.

use std::borrow::Cow;

use twinlint::model::value::date::{self, DateFault, DateOrder};
use twinlint::model::value::{Format, bpn};
use twinlint::model::{Kind, Role};
use twinlint::words::quote;

use super::number::{Amount, amount, exact_scientific, is_scientific};
use super::words;
use crate::grid::{Cell, Content};
use crate::layout::{Column, Field};
use crate::log::Note;

const AS_TEXT: &str = "format the column as text, and enter the value again";

type Reading<'a> = Result<Cow<'a, str>, Note>;

pub fn is_date(column: &Column) -> bool {
    matches!(column.shape.role, Role::Moment | Role::Timestamp)
}

/// A value that only misses its format passes, since `validate` has the best words for that.
pub fn read<'a>(cell: Cell<'a>, column: &Column, order: Option<DateOrder>) -> Reading<'a> {
    check_intact(cell)?;
    match column.shape.kind {
        Kind::Number => number(cell),
        Kind::Boolean => match words::flag(cell.value) {
            Some(flag) => Ok(if flag { "true" } else { "false" }.into()),
            None => Err(fault(cell, "is neither yes nor no").help("write yes or no")),
        },
        _ if is_date(column) => moment(cell, order),
        _ if column.meaning.field == Field::Customer => customers(cell),
        _ if column.shape.role == Role::Partner => bpnl(cell.text).map(Cow::from),
        Kind::Text(Format::Any) => text(cell, column.shape.role == Role::Identifier),
        Kind::Text(format) if !format.accepts(cell.text) => mended(cell, format),
        _ => Ok(cell.text.into()),
    }
}

fn fault(cell: Cell, what: &str) -> Note {
    Note::new(format!("{} {what}", quote(cell.text)))
}

fn check_intact(cell: Cell) -> Result<(), Note> {
    Err(match cell.content {
        Content::Uncalculated => Note::new("the formula has no stored result")
            .help("open the workbook in a spreadsheet program, and save it"),
        Content::Time => Note::new("the cell holds a time or a duration, without a date")
            .help("if it is meant as text, format it as text and enter it again"),
        _ if cell.content == Content::Error || words::is_failure(cell.text) => {
            fault(cell, "is an error of the spreadsheet, not a value")
                .help("mend the formula, or enter the value")
        }
        _ if cell.text.contains('\u{FFFD}') => {
            fault(cell, "has a character that could not be decoded")
                .help("name the file's encoding, or save it as CSV UTF-8")
                .option("encoding")
        }
        _ => return Ok(()),
    })
}

fn text(cell: Cell<'_>, is_identifier: bool) -> Reading<'_> {
    const KEPT_DIGITS: usize = 15;
    let is_number = matches!(cell.content, Content::Number | Content::Masked);
    let loss = match cell.content {
        Content::Date => "is stored as a date, so what was typed is lost",
        _ if is_scientific(cell.text) => {
            "is a long number in scientific notation, so its last digits are lost"
        }
        _ if is_number && cell.value.contains('.') && is_identifier => {
            "is stored as a number with decimals, so zeros at its end may be lost"
        }
        _ if is_number
            && !cell.value.contains('.')
            && cell.value.trim_start_matches('-').len() > KEPT_DIGITS =>
        {
            "is stored as a number of more than 15 digits, so its last digits are lost"
        }
        _ => return Ok(cell.text.into()),
    };
    Err(fault(cell, loss).help(AS_TEXT))
}

fn number(cell: Cell<'_>) -> Reading<'_> {
    match (cell.content, amount(cell.text)) {
        (Content::Number | Content::Masked, _) => Ok(cell.value.into()),
        (Content::Date, _) => Err(fault(cell, "is stored as a date, not as a number")
            .help("format the column as numbers, and enter the value again")),
        (_, Amount::One(number)) => Ok(number.into()),
        (_, Amount::Two { decimal, grouped }) => {
            Err(fault(cell, &format!("has two readings: {decimal} and {grouped}"))
                .help(format!("write {grouped}, or {}0 if the mark is a decimal one", cell.text)))
        }
        _ => match exact_scientific(cell.text) {
            Some(number) => Ok(number.into()),
            None if is_scientific(cell.text) => {
                Err(fault(cell, "is in scientific notation, so digits may be lost")
                    .help("write the number out"))
            }
            None => Err(fault(cell, "is no number")
                .help("write the amount alone; the unit has its own column")),
        },
    }
}

fn moment(cell: Cell<'_>, order: Option<DateOrder>) -> Reading<'_> {
    date::read(cell.text, order).map(Cow::from).map_err(|why| match why {
        DateFault::TwoReadings { .. } => fault(cell, &why.to_string())
            .help("write it as YYYY-MM-DD, or give the order of day and month")
            .option("dateOrder"),
        _ if cell.text.len() <= 6 && amount(cell.text) != Amount::None => fault(
            cell,
            "is a plain number; as a count of days it has two readings, from 1900 and from 1904",
        )
        .help("format the cell as a date, or write it as YYYY-MM-DD"),
        _ => fault(cell, &why.to_string()).help("write it as YYYY-MM-DD"),
    })
}

fn bpnl(text: &str) -> Result<String, Note> {
    let mend = Format::Bpnl.mend(text).map(|mend| mend.text);
    mend.ok_or_else(|| {
        Note::new(format!("{} {}", quote(text), bpn::complaint(text, "BPNL")))
            .help(format!("a company is named by {}", Format::Bpnl.expected()))
    })
}

/// With a space between any two.
fn customers(cell: Cell<'_>) -> Reading<'_> {
    let listed = cell.text.split(|c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '/'));
    let numbers: Result<Vec<_>, _> = listed.filter(|text| !text.is_empty()).map(bpnl).collect();
    match numbers? {
        numbers if numbers.is_empty() => bpnl(cell.text).map(Cow::from),
        numbers => Ok(numbers.join(" ").into()),
    }
}

fn mended(cell: Cell<'_>, format: Format) -> Reading<'_> {
    let safe = format.mend(cell.text).filter(|mend| mend.assumption.is_none());
    let unit = || words::unit(cell.text).filter(|_| format == Format::Unit).map(Cow::from);
    match safe.map(|mend| mend.text.into()).or_else(unit) {
        Some(text) => Ok(text),
        // Other rows refer to an ID, and would each repeat the mistake.
        None if format == Format::Uuid => Err(fault(cell, "is no Catena-X ID")
            .help(format!("give {}; a part without one gets a new one", format.expected()))),
        None => Ok(cell.text.into()),
    }
}
