//! Writes HTML. Markup can only be a literal of this program, and all else is escaped.

use std::fmt::Write as _;

use crate::words::printable;

/// Longer texts are cut, so that one huge name cannot make a huge page.
const MOST_CHARACTERS: usize = 1000;

#[derive(Default)]
pub struct Page(String);

impl Page {
    pub fn finish(self) -> String {
        self.0
    }

    pub fn markup(&mut self, markup: &'static str) {
        self.0.push_str(markup);
    }

    pub fn text(&mut self, text: &str) {
        let end = text.char_indices().nth(MOST_CHARACTERS).map_or(text.len(), |(end, _)| end);
        for character in printable(&text[..end]).chars() {
            match character {
                '&' => self.0.push_str("&amp;"),
                '<' => self.0.push_str("&lt;"),
                '>' => self.0.push_str("&gt;"),
                _ => self.0.push(character),
            }
        }
        if end < text.len() {
            self.0.push('…');
        }
    }

    /// `tag` is the element's name and its attributes, such as `p class=aside`.
    pub fn within(&mut self, tag: &'static str, content: impl FnOnce(&mut Self)) {
        let name = tag.split(' ').next().unwrap_or(tag);
        let _ = write!(self.0, "<{tag}>");
        content(self);
        let _ = write!(self.0, "</{name}>");
        if matches!(name, "h1" | "h2" | "h3" | "p" | "tr" | "li" | "dd") {
            self.0.push('\n');
        }
    }

    pub fn leaf(&mut self, tag: &'static str, text: &str) {
        self.within(tag, |page| page.text(text));
    }

    /// A place that `link` leads to.
    pub fn anchor(&mut self, number: usize) {
        let _ = write!(self.0, "<span id=c{number}></span>");
    }

    pub fn link(&mut self, anchor: usize, text: &str) {
        let _ = write!(self.0, "<a href=#c{anchor}>");
        self.text(text);
        self.markup("</a>");
    }

    pub fn table(&mut self, tag: &'static str, columns: &[&str], rows: impl FnOnce(&mut Self)) {
        self.within(tag, |page| {
            page.within("thead", |page| {
                page.within("tr", |page| columns.iter().for_each(|title| page.leaf("th", title)));
            });
            page.within("tbody", rows);
        });
    }
}
