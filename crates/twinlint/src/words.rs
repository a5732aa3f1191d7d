//! Small tools for messages.

use std::fmt::Write as _;

/// A user's text in quotes, cut short, with all that could hide or steer a terminal escaped.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 64;
    let (shown, rest) =
        text.split_at(text.char_indices().nth(LONGEST).map_or(text.len(), |(end, _)| end));
    ["\"", &printable(shown), if rest.is_empty() { "\"" } else { "…\"" }].concat()
}

/// Escapes control characters, invisible ones, and those that reorder text.
pub fn printable(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.to_owned();
    }
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' => shown.push_str("\\n"),
            '\r' => shown.push_str("\\r"),
            '\t' => shown.push_str("\\t"),
            '\0'..='\u{1F}'
            | '\u{7F}'..='\u{A0}'
            | '\u{61C}'
            | '\u{200B}'..='\u{200F}'
            | '\u{2028}'..='\u{202F}'
            | '\u{2060}'..='\u{2069}'
            | '\u{FEFF}' => drop(write!(shown, "\\u{:04x}", u32::from(character))),
            _ => shown.push(character),
        }
    }
    shown
}

/// A text without white space, visible or not, at its ends.
pub fn trim(text: &str) -> &str {
    let is_plain = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if is_plain(text.as_bytes().first()) && is_plain(text.as_bytes().last()) {
        return text;
    }
    text.trim_matches(|character: char| {
        character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}')
    })
}

/// The ASCII sign for a full-width one, as East Asian keyboards type them.
pub fn narrow(character: char) -> char {
    match character {
        '！'..='～' => char::from((u32::from(character) - 0xFEE0) as u8),
        _ => character,
    }
}

/// `a, b or c`, with the given word before the last.
pub fn join<S: AsRef<str>>(words: &[S], conjunction: &str) -> String {
    let mut text = String::new();
    for (position, word) in words.iter().enumerate() {
        match position {
            0 => {}
            _ if position + 1 == words.len() => drop(write!(text, " {conjunction} ")),
            _ => text.push_str(", "),
        }
        text.push_str(word.as_ref());
    }
    text
}

/// Whether two names differ in letter case and separators at most.
pub fn same_letters(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes()
            .filter(|byte| !matches!(byte, b'_' | b'-' | b' '))
            .map(|byte| byte.to_ascii_lowercase())
    }
    letters(a).eq(letters(b))
}

/// The choice that a word is most likely a slip for, if any is close.
pub fn closest<'a>(word: &str, choices: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let scored = choices.into_iter().filter_map(|choice| Some((distance(word, choice)?, choice)));
    scored.min_by_key(|(distance, _)| *distance).map(|(_, choice)| choice)
}

fn distance(word: &str, choice: &str) -> Option<usize> {
    if same_letters(word, choice) {
        return Some(0);
    }
    let allowed = (choice.len() / 4).min(3);
    if word.len().abs_diff(choice.len()) > allowed {
        return None;
    }
    Some(strsim::osa_distance(&word.to_ascii_lowercase(), &choice.to_ascii_lowercase()))
        .filter(|&d| d <= allowed)
}

/// `12,345`.
pub fn number(amount: usize) -> String {
    match amount {
        ..1000 => amount.to_string(),
        _ => format!("{},{:03}", number(amount / 1000), amount % 1000),
    }
}

/// `1 error`, `2 errors`.
pub fn count(amount: usize, one: &str, many: &str) -> String {
    format!("{} {}", number(amount), if amount == 1 { one } else { many })
}
