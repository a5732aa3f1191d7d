//! The only randomness that `jsonschema` asks for seeds its hash tables. `getrandom`'s own source,
//! `crypto`, is forbidden while a Worker starts, which is when schemas are compiled.

/// # Safety
///
/// `getrandom` passes a buffer of this length that may be written to.
#[unsafe(no_mangle)]
unsafe extern "Rust" fn __getrandom_v03_custom(
    buffer: *mut u8,
    length: usize,
) -> Result<(), getrandom::Error> {
    for at in 0..length {
        // SAFETY: `at` is within the buffer.
        unsafe { buffer.add(at).write((js_sys::Math::random() * 256.0) as u8) };
    }
    Ok(())
}
