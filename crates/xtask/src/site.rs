//! Builds and serves the playground.

use anyhow::Result;

use crate::package::{self, Modules};
use crate::shell::{node_tool, run, say};
use crate::wasm;

pub fn build() -> Result<()> {
    build_with(&[])
}

fn build_with(options: &[&str]) -> Result<()> {
    say("building the playground");
    run(node_tool("vite").args(["build", "www", "--logLevel", "error"]).args(options))
}

/// Only dropped schemas and sheets need the optional modules, so the site does not wait for them.
pub fn start(options: &[&str]) -> Result<()> {
    package::build(Modules::Default)?;
    build()?;
    if wasm::modules()?.iter().any(wasm::Module::is_stale) {
        std::thread::spawn(|| {
            // Pages that are open keep their files.
            match package::build(Modules::All)
                .and_then(|()| build_with(&["--emptyOutDir", "false"]))
            {
                Ok(()) => say("JSON Schemas and sheets can now be dropped too, after a reload"),
                Err(error) => say(&format!("JSON Schemas and sheets cannot be dropped: {error}")),
            }
        });
    }
    run(node_tool("vite").args(["preview", "www"]).args(options))
}
