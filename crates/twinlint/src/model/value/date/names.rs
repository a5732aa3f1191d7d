//! The names of months and weekdays.

/// In English, German, French, Spanish, Italian, Portuguese and Dutch.
const MONTHS: [&str; 12] = [
    "january januar jänner janner janvier enero gennaio janeiro januari",
    "february februar février fevrier febrero febbraio fevereiro februari",
    "march märz marz maerz mrz mars marzo março marco maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre decembre diciembre dicembre dezembro",
];

/// In English and German alone: `mar` is a Tuesday further south.
const WEEKDAYS: [&str; 7] = [
    "monday montag",
    "tuesday dienstag",
    "wednesday mittwoch",
    "thursday donnerstag",
    "friday freitag",
    "saturday samstag sonnabend",
    "sunday sonntag",
];

/// January is 1.
pub fn month(word: &str) -> Option<u8> {
    position(word, &MONTHS).filter(|_| word.chars().count() >= 3).map(|position| position + 1)
}

/// Monday is 0.
pub fn weekday(word: &str) -> Option<i64> {
    position(word, &WEEKDAYS).filter(|_| word.len() >= 2).map(i64::from)
}

/// A word may be cut short, as long as it fits one entry alone.
fn position(word: &str, entries: &[&str]) -> Option<u8> {
    let fits = |names: &str| names.split(' ').any(|name| name.starts_with(word));
    let mut fitting = (0..).zip(entries).filter(|(_, names)| fits(names));
    fitting.next().filter(|_| fitting.next().is_none()).map(|(position, _)| position)
}
