//! Builds `pkg/dist`: the wasm, a bundle for each runtime, and the declarations.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::shell::{copy_folder, is_stale, node_tool, npm, run, say};
use crate::{types, wasm};

const IMPORT_META_IN_COMMONJS: &[&str] = &[
    "--format=cjs",
    "--define:import.meta.url=moduleUrl",
    "--banner:js=\"use strict\";const moduleUrl=require(\"node:url\").pathToFileURL(__filename);",
];

/// The entry in `pkg/src`, the file in `pkg/dist`, and what else esbuild is told. A condition
/// picks the loader behind `#wasm`; see `imports` in package.json.
const BUNDLES: &[(&str, &str, &[&str])] = &[
    ("index.ts", "node.js", &["--platform=node"]),
    ("index.ts", "node.cjs", &["--platform=node"]),
    ("index.ts", "browser.js", &["--platform=browser"]),
    ("cli/main.ts", "cli.js", &["--platform=node"]),
];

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
        BUNDLES.iter().try_for_each(|(entry, output, options)| bundle(entry, output, options))?;
        declare()?;
        fs::write(last_written, "{ \"type\": \"commonjs\" }\n")?;
    }
    Ok(())
}

fn bundle(entry: &str, output: &str, options: &[&str]) -> Result<()> {
    let mut esbuild = node_tool("esbuild");
    esbuild.args([&format!("pkg/src/{entry}"), &format!("--outfile=pkg/dist/{output}")]);
    esbuild.args([
        "--bundle",
        "--target=es2022",
        "--log-level=warning",
        "--external:twinlint",
        "--external:*.wasm",
    ]);
    run(esbuild.args(options).args(if output.ends_with(".cjs") {
        IMPORT_META_IN_COMMONJS
    } else {
        &["--format=esm"]
    }))
}

/// TypeScript tells CommonJS declarations by the nearest package.json, so there are two copies.
fn declare() -> Result<()> {
    let _ = fs::remove_dir_all("pkg/dist/types");
    run(node_tool("tsc").args(["--project", "pkg"]))?;
    copy_folder(Path::new("pkg/dist/types/module"), Path::new("pkg/dist/types/commonjs"))
}
