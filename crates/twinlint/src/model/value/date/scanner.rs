//! Takes a written date apart from the left.

use crate::words::narrow;

pub struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    /// The text to scan: trimmed, in lower case, with ASCII for full-width signs and all spaces.
    pub fn plain(text: &str) -> String {
        let plain = |character: char| match narrow(character) {
            capital @ ('À'..='Ö' | 'Ø'..='Þ') => char::from(capital as u8 + 0x20),
            space if space.is_whitespace() => ' ',
            other => other.to_ascii_lowercase(),
        };
        // Some systems write an accent as a sign of its own, and the names are listed without too.
        let is_accent = |character: &char| ('\u{300}'..='\u{36F}').contains(character);
        text.trim().chars().filter(|character| !is_accent(character)).map(plain).collect()
    }

    pub fn new(plain: &'a str) -> Self {
        Self(plain)
    }

    pub fn rest(&self) -> &'a str {
        self.0
    }

    pub fn skip(&mut self, marks: &[char]) {
        self.0 = self.0.trim_start_matches(marks);
    }

    /// Takes the first of these that the text goes on with.
    pub fn eat_any(&mut self, choices: &[&'static str]) -> Option<&'static str> {
        let choice = choices.iter().find(|choice| self.0.starts_with(**choice))?;
        self.0 = &self.0[choice.len()..];
        Some(choice)
    }

    pub fn digits(&mut self) -> Option<&'a str> {
        let digits;
        (digits, self.0) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        (!digits.is_empty()).then_some(digits)
    }

    /// Takes a word in Latin letters, if it has a meaning.
    pub fn word<T>(&mut self, meaning: fn(&str) -> Option<T>) -> Option<T> {
        let rest = self.0.trim_start_matches(|letter| matches!(letter, 'a'..='z' | 'à'..='ÿ'));
        let meant = meaning(&self.0[..self.0.len() - rest.len()])?;
        self.0 = rest;
        Some(meant)
    }
}
