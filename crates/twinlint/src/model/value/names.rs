//! The formats of names and versions in twins and notifications.

/// What XML can hold, as the registry demands.
pub fn is_name(text: &str, most: u16) -> bool {
    let is_barred = |character| matches!(character, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}');
    !text.is_empty() && is_at_most(text, most) && !text.contains(is_barred)
}

pub fn is_at_most(text: &str, most: u16) -> bool {
    text.len() <= usize::from(most) || text.chars().nth(most.into()).is_none()
}

pub fn is_id_short(text: &[u8]) -> bool {
    let is_allowed = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-');
    matches!(text, [first, .., last] if first.is_ascii_alphabetic() && *last != b'-')
        && text.len() <= 128
        && text.iter().all(is_allowed)
}

/// The outline of BCP 47: letters, then short parts after hyphens.
pub fn is_language(text: &[u8]) -> bool {
    let mut parts = text.split(|byte| *byte == b'-');
    let is_start = |first: &[u8]| {
        (matches!(first, b"x" | b"X" | b"i") && text.len() > 1)
            || ((2..=8).contains(&first.len()) && first.iter().all(u8::is_ascii_alphabetic))
    };
    parts.next().is_some_and(is_start)
        && parts
            .all(|part| (1..=8).contains(&part.len()) && part.iter().all(u8::is_ascii_alphanumeric))
}

pub fn is_counter(text: &[u8]) -> bool {
    text.len() <= 4 && is_number(text)
}

fn is_number(text: &[u8]) -> bool {
    matches!(text, b"0" | [b'1'..=b'9', ..]) && text.iter().all(u8::is_ascii_digit)
}

/// The header's pattern leaves its dots unescaped, so any character may stand for one.
pub fn is_version(text: &str, numbers_left: usize) -> bool {
    /// No version has a longer number, and each digit more is one more way to split.
    const MOST_DIGITS: usize = 12;
    let is_line_break = |character| matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}');
    if numbers_left == 1 {
        let is_word = |character: char| character.is_ascii_alphanumeric() || character == '-';
        let is_suffix = |rest: &str| {
            rest.is_empty()
                || (!rest.contains(is_line_break)
                    && rest.split(|character| !is_word(character)).all(|word| !word.is_empty()))
        };
        return text.starts_with(|first: char| first.is_ascii_digit()) && is_suffix(&text[1..]);
    }
    (1..text.len().min(MOST_DIGITS + 1))
        .filter(|&length| is_number(&text.as_bytes()[..length]))
        .any(|length| {
            text[length..]
                .strip_prefix(|dot| !is_line_break(dot))
                .is_some_and(|rest| is_version(rest, numbers_left - 1))
        })
}
