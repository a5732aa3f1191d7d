//! The build. Each task sets up what it lacks, and skips what is up to date.

mod bundle;
mod docs;
mod package;
mod shell;
mod toolchain;
mod types;
mod wasm;

use anyhow::{Result, bail};

use shell::{node_tool, run};

const USAGE: &str = "cargo xtask package | build | start [vite options] | docs [--check]";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // Read when it runs, since checkouts that share a target folder share this program too.
    std::env::set_current_dir(std::env::var("CARGO_MANIFEST_DIR")? + "/../..")?;
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["package"] => package::build(),
        ["build"] => package::build().and_then(|()| build_site()),
        ["start", ref options @ ..] => {
            package::build()?;
            build_site()?;
            run(node_tool("vite").args(["preview", "www"]).args(options))
        }
        ["docs"] => docs::write(),
        ["docs", "--check"] => docs::check(),
        _ => bail!("usage: {USAGE}"),
    }
}

fn build_site() -> Result<()> {
    shell::say("building the playground");
    run(node_tool("vite").args(["build", "www", "--logLevel", "warn"]))
}
