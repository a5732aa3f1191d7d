//! For each demand, a set that breaks it and a like one that does not.

mod exchange;
mod parts;
mod twins;

use serde_json::Value;

use super::sets::{Edit, whole};

pub struct Pair {
    /// What the bad set breaks.
    pub rule: &'static str,
    pub bad: Vec<Value>,
    pub good: Vec<Value>,
    pub complete: bool,
}

/// Both sets have `both`, and then their own document, if any.
fn pair(rule: &'static str, both: &[Value], bad: Value, good: Value) -> Pair {
    let [bad, good] = [bad, good]
        .map(|own| both.iter().cloned().chain(Some(own).filter(|it| !it.is_null())).collect());
    Pair { rule, bad, good, complete: false }
}

/// One document, before and after a wrong edit.
fn edit(
    rule: &'static str,
    both: &[Value],
    good: Value,
    path: &str,
    value: impl Into<Value>,
) -> Pair {
    pair(rule, both, good.clone().set(path, value), good)
}

/// The whole set with another document in one place.
fn in_whole(rule: &'static str, at: usize, bad: Value) -> Pair {
    let mut both = whole();
    let good = both.remove(at);
    pair(rule, &both, bad, good)
}

fn complete(pair: Pair) -> Pair {
    Pair { complete: true, ..pair }
}

pub fn all() -> impl Iterator<Item = Pair> {
    [
        twins::twins(),
        parts::agreement(),
        parts::versions(),
        parts::chains(),
        exchange::pushes(),
        exchange::offers(),
    ]
    .into_iter()
    .flatten()
}
