//! The only randomness that `jsonschema` asks for seeds its hash tables, so any bytes will do.

use std::hash::{BuildHasher, RandomState};

/// # Safety
///
/// `getrandom` passes a buffer of this length that may be written to.
#[unsafe(no_mangle)]
unsafe extern "Rust" fn __getrandom_v03_custom(
    buffer: *mut u8,
    length: usize,
) -> Result<(), getrandom::Error> {
    let state = RandomState::new();
    for at in 0..length {
        // SAFETY: `at` is within the buffer.
        unsafe { buffer.add(at).write(state.hash_one(at) as u8) };
    }
    Ok(())
}
