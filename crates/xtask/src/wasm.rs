//! Builds the modules that `wasm-pack.toml` lists.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;

use crate::shell::{is_stale, node_tool, run, say};
use crate::toolchain::{TARGET, cargo_build};

const MANIFEST: &str = "wasm-pack.toml";
/// What Rust's target turns on, and what every supported runtime has.
const WASM_FEATURES: [&str; 6] = [
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
    "--enable-simd",
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    module: Vec<Module>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Module {
    #[serde(rename = "crate")]
    name: String,
    output: String,
    features: Vec<String>,
    /// Only some users need it.
    #[serde(default)]
    pub optional: bool,
    opt_level: String,
    lto: String,
    #[serde(default)]
    rustflags: Vec<String>,
    wasm_opt: Vec<String>,
}

pub fn modules() -> Result<Vec<Module>> {
    let manifest: Manifest = toml::from_str(&fs::read_to_string(MANIFEST)?).context(MANIFEST)?;
    Ok(manifest.module)
}

impl Module {
    fn path(&self) -> PathBuf {
        Path::new("pkg/dist").join(&self.output)
    }

    pub fn is_stale(&self) -> bool {
        let own = format!("crates/{}", self.name);
        is_stale(
            self.path(),
            &[
                &own,
                "crates/twinlint/src",
                "crates/twinlint-abi",
                "Cargo.toml",
                "Cargo.lock",
                MANIFEST,
            ],
        )
    }

    pub fn build(&self) -> Result<()> {
        if !self.is_stale() {
            return Ok(());
        }
        let mut cargo = cargo_build()?;
        say(&format!("compiling {}", self.output));
        // A folder of its own, since the compiler and its flags may differ from the native build's.
        let folder = std::env::var_os("CARGO_TARGET_DIR")
            .map_or("target".into(), PathBuf::from)
            .join(&self.name);
        cargo
            .args([
                "--package",
                &self.name,
                "--target",
                TARGET,
                "--profile",
                "wasm",
                "--target-dir",
            ])
            .arg(&folder);
        cargo.args(["--features", &self.features.join(",")]);
        cargo
            .env("CARGO_PROFILE_WASM_OPT_LEVEL", &self.opt_level)
            .env("CARGO_PROFILE_WASM_LTO", &self.lto);
        // Panic messages name source files, and should not say where the builder keeps them.
        let flags = self.rustflags.iter().cloned().chain(
            registry_folders().map(|folder| format!("--remap-path-prefix={}=", folder.display())),
        );
        run(cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.collect::<Vec<_>>().join("\x1f")))?;

        say(&format!("optimising {}", self.output));
        let compiled = folder
            .join(TARGET)
            .join("wasm")
            .join(self.name.replace('-', "_"))
            .with_extension("wasm");
        let unfinished = compiled.with_extension("optimised.wasm");
        run(node_tool("wasm-opt")
            .arg(&compiled)
            .args(WASM_FEATURES)
            .args(&self.wasm_opt)
            .arg("-o")
            .arg(&unfinished))?;
        fs::create_dir_all("pkg/dist")?;
        fs::copy(unfinished, self.path())?;
        Ok(())
    }
}

fn registry_folders() -> impl Iterator<Item = PathBuf> {
    let home = std::env::var_os("CARGO_HOME").map(PathBuf::from).unwrap_or_default();
    fs::read_dir(home.join("registry/src"))
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
}
