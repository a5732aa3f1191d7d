//! Dates as people and programs write them, read into ISO 8601. Nothing here guesses: a text with
//! two readings gives both.

mod clock;
mod names;
mod scanner;
#[cfg(test)]
mod tests;

use std::fmt;

use serde::Deserialize;

use super::Moment;
use scanner::Scanner;

/// Which comes first in a date such as `04/02/2022`: the day (`dmy`) or the month (`mdy`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum DateOrder {
    Dmy,
    Mdy,
}

/// Why a text gives no date. Its words follow the quoted text.
#[derive(Debug, PartialEq, Eq)]
pub enum DateFault {
    NoDate,
    TwoReadings { day_first: String, month_first: String },
    ShortYear,
    Impossible(String),
}

/// The date, with the time and the zone if the text has them. `order` only settles a date that
/// has two readings.
pub fn read(text: &str, order: Option<DateOrder>) -> Result<String, DateFault> {
    let written = Written::parse(text).ok_or(DateFault::NoDate)?;
    if written.year.len() < 4 { Err(DateFault::ShortYear) } else { written.settle(order) }
}

/// [`read`], taking two digits at the end for a year of this century.
pub fn read_short_year(text: &str, order: Option<DateOrder>) -> Result<String, DateFault> {
    Written::parse(text).ok_or(DateFault::NoDate)?.settle(order)
}

/// The order that a date such as `14/02/2022` proves for its neighbours.
pub fn order_shown(text: &str) -> Option<DateOrder> {
    let written = Written::parse(text).filter(|written| written.year.len() == 4)?;
    match written.readings() {
        (Ok(_), Some(Err(_))) => Some(DateOrder::Dmy),
        (Err(_), Some(Ok(_))) => Some(DateOrder::Mdy),
        _ => None,
    }
}

/// Whether dots divide the date. Wherever that is the custom, the day comes first.
pub fn is_dotted(text: &str) -> bool {
    Scanner::plain(text).trim_start_matches(|first: char| first.is_ascii_digit()).starts_with('.')
}

struct Written {
    year: String,
    month: u8,
    day: u8,
    /// Nothing in the spelling says which of the two is the month.
    may_swap: bool,
    /// From Monday, as 0.
    weekday: Option<i64>,
    /// `T` and a time, or nothing.
    time: String,
}

#[derive(Clone, Copy)]
enum Field<'a> {
    Digits(&'a str),
    Month(u8),
}

type Reading = Result<String, String>;

impl Written {
    fn parse(text: &str) -> Option<Self> {
        let text = Scanner::plain(text);
        let scanner = &mut Scanner::new(&text);
        let weekday = scanner.word(names::weekday);
        if weekday.is_some() {
            scanner.skip(&[' ', ',', '.']);
        }
        let (fields, time) = match field(scanner)? {
            Field::Digits(digits) if digits.len() >= 8 => {
                (split_compact(&digits[..8])?, [&digits[8..], scanner.rest()].concat())
            }
            first => {
                let fields = [first, next_field(scanner)?, next_field(scanner)?];
                (fields, scanner.rest().to_owned())
            }
        };
        let number = |digits: &str| digits.parse().ok().filter(|_| digits.len() <= 2);
        let (year, month, day, may_swap) = match fields {
            [Field::Digits(year), Field::Digits(month), Field::Digits(day)] if year.len() == 4 => {
                (year, number(month)?, day, false)
            }
            [Field::Digits(year), Field::Month(month), Field::Digits(day)] if year.len() == 4 => {
                (year, month, day, false)
            }
            [Field::Digits(day), Field::Digits(month), Field::Digits(year)] => {
                (year, number(month)?, day, true)
            }
            [Field::Digits(day), Field::Month(month), Field::Digits(year)]
            | [Field::Month(month), Field::Digits(day), Field::Digits(year)] => {
                (year, month, day, false)
            }
            _ => return None,
        };
        // These signs name the fields, and the year has the first.
        let is_year_last = year.len() == 2 && !text.contains(['年', '년']);
        let (day, time) = (number(day)?, clock::read(&time)?);
        (year.len() == 4 || is_year_last).then(|| Self {
            year: year.to_owned(),
            month,
            day,
            may_swap,
            weekday,
            time,
        })
    }

    fn settle(&self, order: Option<DateOrder>) -> Result<String, DateFault> {
        match (self.readings(), order) {
            ((Ok(day_first), Some(Ok(month_first))), None) => {
                Err(DateFault::TwoReadings { day_first, month_first })
            }
            ((_, Some(Ok(date))), Some(DateOrder::Mdy))
            | ((Ok(date), _) | (_, Some(Ok(date))), _) => Ok(date),
            ((_, Some(Err(why))), _) if self.month > 12 => Err(DateFault::Impossible(why)),
            ((Err(why), _), _) => Err(DateFault::Impossible(why)),
        }
    }

    /// As the fields stand, and with the month first if that is another date.
    fn readings(&self) -> (Reading, Option<Reading>) {
        let differs = self.may_swap && self.day != self.month;
        (self.reading(self.month, self.day), differs.then(|| self.reading(self.day, self.month)))
    }

    fn reading(&self, month: u8, day: u8) -> Reading {
        let century = if self.year.len() == 2 { "20" } else { "" };
        let date = format!("{century}{}-{month:02}-{day:02}", self.year);
        let whole = [&*date, &self.time].concat();
        if let Some(why) = Moment::parse(&whole).and_then(Moment::impossibility) {
            return Err(why);
        }
        let weekday = Moment::parse(&date).map(Moment::weekday);
        if self.weekday.is_some() && self.weekday != weekday {
            return Err(format!("{date} is another day of the week"));
        }
        Ok(whole)
    }
}

fn field<'a>(scanner: &mut Scanner<'a>) -> Option<Field<'a>> {
    let Some(digits) = scanner.digits() else {
        return scanner.word(names::month).map(Field::Month);
    };
    scanner.eat_any(&["st", "nd", "rd", "th", "er", "年", "月", "日", "년", "월", "일"]);
    Some(Field::Digits(digits))
}

fn next_field<'a>(scanner: &mut Scanner<'a>) -> Option<Field<'a>> {
    scanner.skip(&[' ', ',', '.', '/', '-']);
    scanner.eat_any(&["of ", "de "]);
    field(scanner)
}

/// Eight digits start or end with the year. No month is 19 or 20, so only one of the two fits.
fn split_compact(digits: &str) -> Option<[Field<'_>; 3]> {
    let is_year = |digits: &str| digits.starts_with("19") || digits.starts_with("20");
    let [a, b] = if is_year(&digits[4..]) { [2, 4] } else { is_year(digits).then_some([4, 6])? };
    Some([&digits[..a], &digits[a..b], &digits[b..]].map(Field::Digits))
}

impl fmt::Display for DateFault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NoDate => formatter.write_str("cannot be read as a date"),
            Self::TwoReadings { day_first, month_first } => write!(
                formatter,
                "may have the day or the month first: {} or {}",
                &day_first[..10],
                &month_first[..10]
            ),
            Self::ShortYear => formatter.write_str("has no year of four digits"),
            Self::Impossible(why) => write!(formatter, "does not exist: {why}"),
        }
    }
}
