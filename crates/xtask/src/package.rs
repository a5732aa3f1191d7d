//! Builds `pkg/dist`: the wasm, a bundle for each runtime, and the declarations.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::shell::{copy_folder, is_stale, node_tool, npm, run, say};
use crate::{bundle, types, wasm};

pub fn build() -> Result<()> {
    if is_stale("node_modules/.package-lock.json", &["package-lock.json"]) {
        say("installing the npm dependencies");
        // Scripts stay off, or `prepare` would start this build again.
        run(npm().args(["ci", "--ignore-scripts", "--include=dev", "--dry-run=false"]))?;
    }
    types::write()?;
    wasm::modules()?.iter().try_for_each(wasm::Module::build)?;
    let last_written = "pkg/dist/types/commonjs/package.json";
    if is_stale(last_written, &["pkg/src", "package.json", "crates/xtask/src"]) {
        say("building the package");
        bundle::all()?;
        declare()?;
        fs::write(last_written, "{ \"type\": \"commonjs\" }\n")?;
    }
    Ok(())
}

/// TypeScript tells CommonJS declarations by the nearest package.json, so there are two copies.
fn declare() -> Result<()> {
    let _ = fs::remove_dir_all("pkg/dist/types");
    run(node_tool("tsc").args(["--project", "pkg"]))?;
    copy_folder(Path::new("pkg/dist/types/module"), Path::new("pkg/dist/types/commonjs"))
}
