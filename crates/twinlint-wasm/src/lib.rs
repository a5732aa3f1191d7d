//! What the WebAssembly modules export: one file for each area, and no logic.
//!
//! An export takes its input last. Reading options can run the caller's getters, and these could
//! overwrite the buffer by calling twinlint.

mod allocator;
#[macro_use]
mod crossing;
mod input;
mod options;
mod reports;

#[cfg(feature = "payloads")]
mod identity;
#[cfg(feature = "payloads")]
mod validate;

#[cfg(feature = "full")]
mod audit;
#[cfg(feature = "full")]
mod build;
#[cfg(feature = "full")]
mod catalogue;
#[cfg(feature = "full")]
mod chain;
#[cfg(feature = "full")]
mod connector;
#[cfg(feature = "full")]
mod convert;
#[cfg(feature = "full")]
mod fix;
#[cfg(feature = "full")]
mod lookup;
#[cfg(feature = "full")]
mod provision;
#[cfg(feature = "full")]
mod text;

#[cfg(feature = "schemas")]
mod schemas;
#[cfg(all(feature = "schemas", target_arch = "wasm32"))]
mod seeds;

#[cfg(any(feature = "full", feature = "sheets"))]
mod fresh;
#[cfg(any(feature = "full", feature = "sheets"))]
mod room;
#[cfg(feature = "sheets")]
mod sheets;
#[cfg(any(feature = "full", feature = "sheets"))]
mod zones;
