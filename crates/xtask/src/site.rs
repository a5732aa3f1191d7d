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

/// Optimising takes minutes, so the site starts on a draft of the default module.
pub fn start(options: &[&str]) -> Result<()> {
    let stale: Vec<_> = wasm::modules()?.into_iter().filter(wasm::Module::is_stale).collect();
    let needed: Vec<_> =
        stale.iter().filter(|module| !module.optional).map(|module| module.name.as_str()).collect();
    package::draft(&needed)?;
    build()?;
    if !stale.is_empty() {
        say("the playground is slow, and takes no sheets or schemas, until all is compiled");
        std::thread::spawn(|| {
            // Pages that are open keep their files.
            match package::build(Modules::All)
                .and_then(|()| build_with(&["--emptyOutDir", "false"]))
            {
                Ok(()) => say("all is compiled; reload the playground"),
                Err(error) => say(&format!("the playground stays as it is: {error}")),
            }
        });
    }
    run(node_tool("vite").args(["preview", "www"]).args(options))
}
