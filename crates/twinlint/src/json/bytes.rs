//! Comparing and scanning texts a word at a time. WebAssembly's `memcmp` loops over single bytes.

/// `a == b`, eight bytes at a time.
pub fn same_bytes(a: &[u8], b: &[u8]) -> bool {
    a.len() == b.len() && same_content(a, b)
}

/// The eight bytes at an offset.
pub fn word_at(bytes: &[u8], at: usize) -> u64 {
    match bytes[at..] {
        [a, b, c, d, e, f, g, h, ..] => u64::from_le_bytes([a, b, c, d, e, f, g, h]),
        _ => 0,
    }
}

fn same_content(a: &[u8], b: &[u8]) -> bool {
    let (length, mut at) = (a.len(), 0);
    if length < 8 {
        while at < length && a[at] == b[at] {
            at += 1;
        }
        return at == length;
    }
    while at + 8 < length && word_at(a, at) == word_at(b, at) {
        at += 8;
    }
    at + 8 >= length && word_at(a, length - 8) == word_at(b, length - 8)
}

/// The offset of the first quote, backslash or control character, or the length.
pub fn plain_until(bytes: &[u8], mut at: usize) -> usize {
    const ONES: u64 = u64::MAX / 255;
    while let Some(chunk) = bytes.get(at..at + 8).and_then(<[u8]>::first_chunk) {
        let word = u64::from_le_bytes(*chunk);
        // Flipping one bit moves the quote (0x22) to 0x20, next to the control characters.
        let low = (word ^ (ONES * 2)).wrapping_sub(ONES * 0x21);
        let backslash = (word ^ (ONES * 0x5C)).wrapping_sub(ONES);
        let found = (low | backslash) & !word & (ONES * 0x80);
        if found != 0 {
            return at + found.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    while bytes.get(at).is_some_and(|&byte| byte >= 0x20 && byte != b'"' && byte != b'\\') {
        at += 1;
    }
    at
}
