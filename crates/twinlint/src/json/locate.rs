//! Byte offsets to the positions that editors and JavaScript use.

/// A place in a text. The offset and the column count UTF-16 units; line and column start at 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}

/// Finds positions in any order. It reads no further than it is asked, and leaves a checkpoint
/// every few hundred bytes, so that a text on one long line costs no more than any other.
pub struct Locator<'t> {
    bytes: &'t [u8],
    checkpoints: Vec<Position>,
}

const STRIDE: usize = 256;

impl<'t> Locator<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { bytes: text.as_bytes(), checkpoints: Vec::new() }
    }

    pub fn position(&mut self, offset: usize) -> Position {
        let block = offset / STRIDE;
        while self.checkpoints.len() <= block {
            let end = self.checkpoints.len() * STRIDE;
            self.checkpoints.push(match self.checkpoints.last() {
                Some(&last) => self.advance(last, end - STRIDE, end),
                None => Position { offset: 0, line: 1, column: 1 },
            });
        }
        self.advance(self.checkpoints[block], block * STRIDE, offset)
    }

    fn advance(&self, mut position: Position, from: usize, to: usize) -> Position {
        // Without a branch, so that the compiler checks many bytes at once.
        let is_plain = |plain: bool, &byte: &u8| plain & (byte as i8 > b'\r' as i8);
        if self.bytes[from..to].iter().fold(true, is_plain) {
            position.offset += to - from;
            position.column += to - from;
            return position;
        }
        for (at, &byte) in (from..).zip(&self.bytes[from..to]) {
            let units = match byte {
                0x80..0xC0 => 0,
                0xF0.. => 2,
                _ => 1,
            };
            position.offset += units;
            position.column += units;
            if byte == b'\n' || (byte == b'\r' && self.bytes.get(at + 1) != Some(&b'\n')) {
                (position.line, position.column) = (position.line + 1, 1);
            }
        }
        position
    }
}
