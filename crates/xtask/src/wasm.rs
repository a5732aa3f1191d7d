//! Builds the modules that `wasm-pack.toml` lists.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::UNIX_EPOCH;

use anyhow::{Context, Result};
use serde::Deserialize;

use crate::bindings;
use crate::shell::{is_stale, node_tool, run, say};
use crate::toolchain::{TARGET, cargo_build};

const MANIFEST: &str = "wasm-pack.toml";
/// What the compiler uses, and what every supported runtime has.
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
    pub name: String,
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
        Path::new("pkg/dist").join(format!("{}.wasm", self.name))
    }

    pub fn is_stale(&self) -> bool {
        let crates = fs::read_dir("crates").into_iter().flatten().flatten();
        let sources = crates
            .flat_map(|folder| ["src", "Cargo.toml"].map(|part| folder.path().join(part)))
            .chain(["Cargo.toml", "Cargo.lock", MANIFEST].map(PathBuf::from));
        !bindings::exist(&self.name) || is_stale(self.path(), &sources.collect::<Vec<_>>())
    }

    pub fn build(&self) -> Result<()> {
        if !self.is_stale() {
            return Ok(());
        }
        let settings = [("OPT_LEVEL", self.opt_level.as_str()), ("LTO", &self.lto)];
        let compiled = self.compile("wasm", &settings)?;
        say(&format!("optimising {}.wasm", self.name));
        let optimised = compiled.with_extension("optimised.wasm");
        run(node_tool("wasm-opt")
            .arg(&compiled)
            .args(WASM_FEATURES)
            .args(&self.wasm_opt)
            .args(["--strip-debug", "--strip-producers", "-o"])
            .arg(&optimised))?;
        self.publish(&optimised)
    }

    /// Builds in seconds, for trying a change. The result is large and slow.
    pub fn draft(&self) -> Result<()> {
        self.publish(&self.compile("draft", &[])?)?;
        // Dated back, so that the next real build replaces it.
        Ok(fs::File::options().write(true).open(self.path())?.set_modified(UNIX_EPOCH)?)
    }

    fn publish(&self, finished: &Path) -> Result<()> {
        fs::create_dir_all("pkg/dist")?;
        fs::copy(finished, self.path())?;
        Ok(())
    }

    fn compile(&self, profile: &str, settings: &[(&str, &str)]) -> Result<PathBuf> {
        let (mut cargo, folder) = cargo_for("twinlint-wasm", profile, &self.rustflags)?;
        say(&format!("compiling {}.wasm", self.name));
        for (name, value) in settings {
            cargo.env(format!("CARGO_PROFILE_{}_{name}", profile.to_uppercase()), value);
        }
        run(cargo.args(["--no-default-features", "--features", &self.features.join(",")]))?;
        bindings::generate(&self.name, &folder.join("twinlint_wasm.wasm"))
    }
}

/// The module in which a test compares the SIMD scanners with the plain ones.
pub fn build_scanners() -> Result<()> {
    let (mut cargo, folder) = cargo_for("twinlint-scanners", "wasm", &[])?;
    run(&mut cargo)?;
    fs::copy(folder.join("twinlint_scanners.wasm"), "tests/scanners/scanners.wasm")?;
    Ok(())
}

/// The command that compiles a package for wasm, and the folder of its result.
fn cargo_for(package: &str, profile: &str, rustflags: &[String]) -> Result<(Command, PathBuf)> {
    let mut cargo = cargo_build()?;
    // A folder of its own, since the compiler may differ from the native build's.
    let folder =
        std::env::var_os("CARGO_TARGET_DIR").map_or("target".into(), PathBuf::from).join("modules");
    cargo.args(["--package", package, "--target", TARGET, "--profile", profile]);
    cargo.arg("--target-dir").arg(&folder);
    let mut flags = vec!["-Ctarget-feature=+simd128".to_owned()];
    flags.extend_from_slice(rustflags);
    // Panic messages name source files, and should not say where the builder keeps them.
    flags.extend(registry_folders().map(|path| format!("--remap-path-prefix={}=", path.display())));
    cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
    Ok((cargo, folder.join(TARGET).join(profile)))
}

fn registry_folders() -> impl Iterator<Item = PathBuf> {
    let home = std::env::var_os("CARGO_HOME").map(PathBuf::from).unwrap_or_default();
    fs::read_dir(home.join("registry/src"))
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
}
