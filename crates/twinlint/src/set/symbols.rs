//! Each distinct text once, under a number. Most texts of a data set come many times.

use std::rc::Rc;

// An index hashes some forty texts of each twin, which is too much for SipHash.
use foldhash::HashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Symbol(pub u32);

pub struct Symbols {
    numbers: HashMap<Rc<str>, Symbol>,
    texts: Vec<Rc<str>>,
}

impl Symbol {
    /// The empty text, which also stands for none.
    pub const NONE: Self = Self(0);
}

impl Default for Symbols {
    fn default() -> Self {
        let mut symbols = Self { numbers: HashMap::default(), texts: Vec::new() };
        symbols.add("");
        symbols
    }
}

impl Symbols {
    pub fn add(&mut self, text: &str) -> Symbol {
        self.find(text).unwrap_or_else(|| {
            let (symbol, text) = (Symbol(self.texts.len() as u32), Rc::<str>::from(text));
            self.texts.push(text.clone());
            self.numbers.insert(text, symbol);
            symbol
        })
    }

    pub fn find(&self, text: &str) -> Option<Symbol> {
        self.numbers.get(text).copied()
    }

    pub fn text(&self, symbol: Symbol) -> &str {
        &self.texts[symbol.0 as usize]
    }

    pub fn some(&self, symbol: Symbol) -> Option<&str> {
        (symbol != Symbol::NONE).then(|| self.text(symbol))
    }
}
