#![cfg(target_feature = "simd128")]

#[path = "../../../crates/twinlint/src/json/scan.rs"]
#[allow(unused_imports)]
mod scan;

use std::cell::RefCell;

thread_local! {
    static TEXT: RefCell<[u8; 256]> = const { RefCell::new([0; 256]) };
}

#[unsafe(no_mangle)]
extern "C" fn text() -> *mut u8 {
    TEXT.with_borrow_mut(|text| text.as_mut_ptr())
}

macro_rules! export {
    ($name:ident, $scanner:path) => {
        #[unsafe(no_mangle)]
        extern "C" fn $name(length: usize, at: usize) -> usize {
            TEXT.with_borrow(|text| $scanner(&text[..length], at))
        }
    };
}

export!(plain_content_end, scan::plain::content_end);
export!(plain_space_end, scan::plain::space_end);
export!(simd_content_end, scan::simd::content_end);
export!(simd_space_end, scan::simd::space_end);
