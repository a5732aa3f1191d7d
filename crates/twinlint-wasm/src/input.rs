//! The buffer that JavaScript writes an input into. A `&str` argument would cost 1.3 µs more.

use twinlint::json::Input;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct InputBuffer {
    bytes: Vec<u8>,
    length: usize,
    kind: InputKind,
    /// Where the caller's bytes end, and what was made of them starts.
    split: usize,
}

#[wasm_bindgen]
#[derive(Clone, Copy, Default)]
pub enum InputKind {
    /// UTF-8.
    #[default]
    Text,
    /// In any encoding.
    Bytes,
    /// Bytes in a named encoding, then their text.
    Decoded,
    /// Such bytes, then why they have no text.
    Undecodable,
    /// Why a value could not be written as JSON.
    Unwritable,
    /// Nothing: the input is past the limit, and was not copied.
    Oversized,
}

#[wasm_bindgen]
impl InputBuffer {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes the buffer at least this long, and tells where it is.
    pub fn reserve(&mut self, length: usize) -> *mut u8 {
        if length > self.bytes.len() {
            self.bytes.reserve_exact(length - self.bytes.len());
            self.bytes.resize(length, 0);
            // Memory otherwise grows a page at a time, and each step may make JavaScript collect garbage.
            let mut room = Vec::<u8>::new();
            if room.try_reserve_exact(length.saturating_mul(2)).is_ok() {
                std::hint::black_box(&room);
            }
        }
        self.bytes.as_mut_ptr()
    }

    /// Says what has been written.
    pub fn hold(&mut self, kind: InputKind, length: usize) {
        (self.kind, self.length) = (kind, length);
    }

    pub fn split(&mut self, at: usize) {
        self.split = at;
    }

    /// Frees the memory for other uses.
    pub fn release(&mut self) {
        *self = Self::default();
    }
}

impl InputBuffer {
    pub fn get(&self) -> Input<'_> {
        let bytes = &self.bytes[..self.length];
        match self.kind {
            InputKind::Text => {
                simdutf8::basic::from_utf8(bytes).map_or(Input::Bytes(bytes), Input::Text)
            }
            InputKind::Bytes => Input::Bytes(bytes),
            InputKind::Decoded | InputKind::Undecodable => {
                let (bytes, words) = bytes.split_at(self.split);
                let words = std::str::from_utf8(words).unwrap_or_default();
                let is_decoded = matches!(self.kind, InputKind::Decoded);
                Input::Decoded { bytes, text: if is_decoded { Ok(words) } else { Err(words) } }
            }
            InputKind::Unwritable => {
                Input::Unwritable(std::str::from_utf8(bytes).unwrap_or_default())
            }
            InputKind::Oversized => Input::Oversized,
        }
    }
}
