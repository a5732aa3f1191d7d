//! Memory grows a page at a time, and each step may make JavaScript collect garbage.

/// Has this many eighths of the memory's size free. A freed block stays with the allocator,
/// untouched until it is needed.
pub fn reserve(eighths: usize) {
    #[cfg(target_arch = "wasm32")]
    let size = std::arch::wasm32::memory_size(0).saturating_mul(1 << 16);
    #[cfg(not(target_arch = "wasm32"))]
    let size = 0usize;
    let mut room = Vec::<u8>::new();
    if room.try_reserve_exact((size / 8).saturating_mul(eighths)).is_ok() {
        std::hint::black_box(&room);
    }
}
