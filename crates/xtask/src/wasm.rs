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
    pub fn build(&self) -> Result<()> {
        let output = Path::new("pkg/dist").join(&self.output);
        let own = format!("crates/{}", self.name);
        if !is_stale(
            &output,
            &[
                &own,
                "crates/twinlint/src",
                "crates/twinlint-abi",
                "Cargo.toml",
                "Cargo.lock",
                MANIFEST,
            ],
        ) {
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
        run(cargo.env("CARGO_ENCODED_RUSTFLAGS", self.rustflags.join("\x1f")))?;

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
        fs::copy(unfinished, output)?;
        Ok(())
    }
}
