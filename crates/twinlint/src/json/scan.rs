//! Finds the end of a string's plain content and of white space: in wasm, 16 bytes at a time.
//!
//! It uses nothing else of the crate, so that `tests/scanners` can compare the two forms in wasm.

#[cfg(not(target_feature = "simd128"))]
pub use plain::{content_end, space_end};
#[cfg(target_feature = "simd128")]
pub use simd::{content_end, space_end};

pub mod plain {
    /// The offset of the first quote, backslash or control character from `at` on, or the length.
    pub fn content_end(bytes: &[u8], at: usize) -> usize {
        first(bytes, at, |byte| matches!(byte, b'"' | b'\\' | ..0x20))
    }

    /// The offset of the first byte from `at` on that is not JSON's white space, or the length.
    pub fn space_end(bytes: &[u8], at: usize) -> usize {
        first(bytes, at, |byte| !matches!(byte, b' ' | b'\n' | b'\r' | b'\t'))
    }

    fn first(bytes: &[u8], mut at: usize, is_end: impl Fn(u8) -> bool) -> usize {
        while at < bytes.len() && !is_end(bytes[at]) {
            at += 1;
        }
        at
    }
}

#[cfg(target_feature = "simd128")]
pub mod simd {
    use std::arch::wasm32::{
        u8x16_bitmask, u8x16_eq, u8x16_lt, u8x16_splat, u64x2, v128, v128_not, v128_or,
    };

    use super::plain;

    pub fn content_end(bytes: &[u8], at: usize) -> usize {
        let ends = |block| v128_or(any_of(block, *b"\"\\"), u8x16_lt(block, u8x16_splat(0x20)));
        first(bytes, at, ends).unwrap_or_else(|rest| plain::content_end(bytes, rest))
    }

    pub fn space_end(bytes: &[u8], at: usize) -> usize {
        let ends = |block| v128_not(any_of(block, *b" \n\r\t"));
        first(bytes, at, ends).unwrap_or_else(|rest| plain::space_end(bytes, rest))
    }

    fn any_of<const N: usize>(block: v128, wanted: [u8; N]) -> v128 {
        let matches = wanted.into_iter().map(|byte| u8x16_eq(block, u8x16_splat(byte)));
        matches.fold(u8x16_splat(0), |any, one| v128_or(any, one))
    }

    /// The first byte that `ends` marks, or else where less than a block is left.
    fn first(bytes: &[u8], mut at: usize, ends: impl Fn(v128) -> v128) -> Result<usize, usize> {
        while let Some(block) = bytes.get(at..).and_then(<[u8]>::first_chunk) {
            // This compiles to one load, and needs no `unsafe`.
            let block = u128::from_le_bytes(*block);
            let marks = u8x16_bitmask(ends(u64x2(block as u64, (block >> 64) as u64)));
            if marks != 0 {
                return Ok(at + marks.trailing_zeros() as usize);
            }
            at += 16;
        }
        Err(at)
    }
}
