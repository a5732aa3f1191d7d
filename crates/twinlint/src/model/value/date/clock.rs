//! The time of day and the zone that follow a written date.

use super::scanner::Scanner;

/// `T` and the time as ISO 8601 has it, or nothing for a text without a time.
pub fn read(text: &str) -> Option<String> {
    let scanner = &mut Scanner::new(text);
    // A hyphen is not among these: after a date it may start an offset.
    scanner.skip(&[' ', ',', '.', '_']);
    if scanner.rest().is_empty() {
        return Some(String::new());
    }
    if text.starts_with(['.', ',']) && !text.contains(' ') {
        return None;
    }
    scanner.eat_any(&["t", "at ", "um ", "à ", "a "]);
    let first = scanner.digits()?;
    let (hour, minute, second) = match first.len() {
        1 | 2 => (first, sixtieths(scanner), sixtieths(scanner)),
        4 | 6 => (&first[..2], first.get(2..4), first.get(4..6)),
        _ => return None,
    };
    let fraction = match second.and_then(|_| scanner.eat_any(&[".", ","])) {
        Some(_) => [".", scanner.digits()?].concat(),
        None => String::new(),
    };
    scanner.skip(&[' ']);
    let word = scanner.eat_any(&["am", "a.m.", "pm", "p.m.", "uhr"]);
    let hour = match (word.map(|word| &word[..1]), hour.parse::<u8>().ok()?) {
        // A number alone may be anything.
        (None, _) if minute.is_none() => return None,
        (Some("a"), 13..) | (Some("p"), 0) => return None,
        (Some("a"), 12) => 0,
        (Some("p"), hour @ ..12) => hour + 12,
        (_, hour) => hour,
    };
    let (minute, second) = (minute.unwrap_or("00"), second.unwrap_or("00"));
    Some(format!("T{hour:02}:{minute}:{second}{fraction}{}", zone(scanner)?))
}

/// Minutes or seconds, after their mark.
fn sixtieths<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let mut ahead = Scanner::new(scanner.rest());
    ahead.eat_any(&[":", "."])?;
    let digits = ahead.digits().filter(|digits| digits.len() == 2)?;
    *scanner = ahead;
    Some(digits)
}

/// Names such as CET are not read: many mean several zones, and people write them all year.
fn zone(scanner: &mut Scanner) -> Option<String> {
    scanner.skip(&[' ']);
    let name = scanner.eat_any(&["z", "utc", "gmt"]);
    if scanner.rest().is_empty() {
        return Some(name.map_or("", |_| "Z").to_owned());
    }
    let sign = scanner.eat_any(&["+", "-"]).filter(|_| name != Some("z"))?;
    let digits = scanner.digits()?;
    let (hours, minutes) = match digits.len() {
        1 | 2 => (digits, if scanner.rest().starts_with(':') { sixtieths(scanner)? } else { "00" }),
        4 => digits.split_at(2),
        _ => return None,
    };
    // JavaScript adds the zone's name to its offset.
    let rest = scanner.rest();
    let is_done = rest.is_empty() || (rest.starts_with(" (") && rest.ends_with(')'));
    is_done.then(|| format!("{sign}{hours:0>2}:{minutes}"))
}
