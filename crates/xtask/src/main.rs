//! The build. Each task sets up what it lacks, and skips what is up to date.

mod bindings;
mod bundle;
mod docs;
mod package;
mod panics;
mod shell;
mod site;
mod toolchain;
mod types;
mod wasm;

use std::process::{Command, exit};

use anyhow::{Result, bail};
use package::Modules;

const USAGE: &str = "cargo xtask package [--quick] | draft [MODULE…] | build | start [vite options] | cli ARGS | test-tools | docs [--check]";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // Read when it runs, since checkouts that share a target folder share this program too.
    std::env::set_current_dir(std::env::var("CARGO_MANIFEST_DIR")? + "/../..")?;
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["package"] => package::build(Modules::All),
        ["package", "--quick"] => package::build(Modules::Default),
        ["draft"] => package::draft(&["twinlint"]),
        ["draft", ref modules @ ..] => package::draft(modules),
        ["build"] => package::build(Modules::All).and_then(|()| site::build()),
        ["start", ref options @ ..] => site::start(options),
        ["cli", ref words @ ..] => cli(words),
        ["test-tools"] => package::install("tests/tools").and_then(|()| wasm::build_scanners()),
        ["docs"] => docs::write(),
        ["docs", "--check"] => docs::check(),
        _ => bail!("usage: {USAGE}"),
    }
}

fn cli(words: &[&str]) -> Result<()> {
    let signs = ["--schema", "--models", "check-template", "import", "template", "provision"];
    let needs_more = |word: &&str| signs.iter().any(|sign| word.starts_with(sign));
    package::build(if words.iter().any(needs_more) { Modules::All } else { Modules::Default })?;
    let program = std::path::absolute("pkg/dist/cli.js")?;
    // npm moves to the package's folder, but paths are meant from where it was called.
    let folder = std::env::var_os("INIT_CWD").unwrap_or(".".into());
    exit(
        Command::new("node")
            .arg(program)
            .args(words)
            .current_dir(folder)
            .status()?
            .code()
            .unwrap_or(2),
    )
}
