//! Sentences that start with a number.

/// The words after the number one, and after any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counted(pub &'static str, pub &'static str);

impl Counted {
    pub fn of(self, count: usize) -> String {
        crate::words::count(count, self.0, self.1)
    }
}
