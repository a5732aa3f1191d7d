//! Finds or installs a Rust compiler for WebAssembly.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};

use crate::shell::{output, run, say};

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES: [&str; 4] = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/// A `cargo build` that can compile for [`TARGET`].
pub fn cargo_build() -> Result<Command> {
    if !has_target() && !has_debian_toolchain() {
        install()?;
    }
    if has_target() {
        let mut cargo = Command::new("cargo");
        cargo.arg("build");
        return Ok(cargo);
    }
    // Debian ships no standard library for the target, but its source.
    let mut cargo = Command::new("/usr/bin/cargo");
    cargo.args(["build", "-Zbuild-std=std,panic_abort"]).env_remove("LD_LIBRARY_PATH").envs([
        ("RUSTC", "/usr/bin/rustc"),
        ("RUSTC_BOOTSTRAP", "1"),
        ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", "wasm-ld-22"),
    ]);
    Ok(cargo)
}

fn has_target() -> bool {
    let folder =
        output(Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]));
    folder.is_some_and(|folder| Path::new(&folder).is_dir())
}

fn has_debian_toolchain() -> bool {
    let states = output(
        Command::new("dpkg-query")
            .args(["--show", "--showformat=${db:Status-Status} "])
            .args(DEBIAN_PACKAGES),
    );
    states.is_some_and(|states| states.split(' ').all(|state| state == "installed"))
}

fn install() -> Result<()> {
    say(&format!("adding the Rust target {TARGET}"));
    if output(Command::new("rustup").args(["target", "add", TARGET])).is_some() && has_target() {
        return Ok(());
    }
    let is_root = output(Command::new("id").arg("-u")).as_deref() == Some("0");
    if !is_root || !Path::new("/usr/bin/apt-get").exists() {
        let packages = DEBIAN_PACKAGES.join(" ");
        bail!(
            "no compiler for WebAssembly. Run `rustup target add {TARGET}`, or on Debian 12 `sudo apt-get install {packages}`"
        );
    }
    say("rustup cannot supply it; installing Debian's Rust for WebAssembly instead");
    run(Command::new("apt-get").args(["update", "-qq"]))?;
    let options = ["install", "-qq", "--yes", "--no-install-recommends"];
    run(Command::new("apt-get")
        .args(options)
        .args(DEBIAN_PACKAGES)
        .env("DEBIAN_FRONTEND", "noninteractive"))
}
