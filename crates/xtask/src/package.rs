//! Builds `pkg/dist`: the wasm, a bundle for each runtime, and the declarations.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::shell::{copy_folder, is_stale, node_tool, npm, run, say};
use crate::{bindings, bundle, types, wasm};

#[derive(Clone, Copy, PartialEq)]
pub enum Modules {
    Default,
    All,
}

/// Installs the npm dependencies of a folder.
pub fn install(folder: &str) -> Result<()> {
    if !is_stale(
        format!("{folder}/node_modules/.package-lock.json"),
        &[format!("{folder}/package-lock.json")],
    ) {
        return Ok(());
    }
    say("installing npm dependencies");
    // Scripts stay off, or `prepare` would start this build again.
    run(npm()
        .args([
            "ci",
            "--ignore-scripts",
            "--include=dev",
            "--dry-run=false",
            "--no-audit",
            "--no-fund",
        ])
        .current_dir(folder))
}

pub fn build(modules: Modules) -> Result<()> {
    install(".")?;
    types::write()?;
    wasm::modules()?
        .iter()
        .filter(|module| !module.optional || modules == Modules::All)
        .try_for_each(wasm::Module::build)?;
    build_scripts()
}

/// The package with unoptimised builds of these modules.
pub fn draft(names: &[&str]) -> Result<()> {
    install(".")?;
    types::write()?;
    let modules = wasm::modules()?;
    for name in names {
        let module = modules.iter().find(|module| module.name == *name);
        module.with_context(|| format!("wasm-pack.toml has no module {name}"))?.draft()?;
    }
    build_scripts()
}

fn build_scripts() -> Result<()> {
    wasm::modules()?.iter().try_for_each(|module| bindings::hold_place(&module.name))?;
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
    // `npm run lint` checks the types. Here, those of an optional module may be missing.
    run(node_tool("tsc").args(["--project", "pkg", "--noCheck"]))?;
    copy_folder(Path::new("pkg/dist/types/module"), Path::new("pkg/dist/types/commonjs"))
}
