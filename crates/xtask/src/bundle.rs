//! The JavaScript files of the package: one for each entry point and runtime.

use std::fs;

use anyhow::Result;

use crate::shell::{node_tool, run};

/// A loader in `pkg/src/runtimes` calls its module this, and gets the real name here.
const WASM_PLACEHOLDER: &str = "./module.wasm";

const NODE: &[&str] = &["--platform=node", "--format=esm"];
const BROWSER: &[&str] = &["--platform=browser", "--format=esm"];
const COMMONJS: &[&str] = &[
    "--platform=node",
    "--format=cjs",
    "--define:import.meta.url=moduleUrl",
    "--banner:js=\"use strict\";const moduleUrl=require(\"node:url\").pathToFileURL(__filename);",
];

/// The ending of the file, and what esbuild is told. A condition picks the loader behind
/// `#wasm`; see `imports` in package.json.
const RUNTIMES: &[(&str, &[&str])] = &[
    ("node.js", NODE),
    ("node.cjs", COMMONJS),
    ("browser.js", BROWSER),
    ("workerd.js", &["--conditions=workerd", "--format=esm"]),
    ("edge-light.js", &["--conditions=edge-light", "--format=esm"]),
];

/// The entries that have a wasm module of their own, beside the default one. Each is a folder in
/// `pkg/src`, the start of its files' names, and the end of its module's.
const ENTRIES: &[&str] = &["lite", "schemas", "sheets"];

/// Bundled, so that the package installs without dependencies.
const IN_THE_CLI: &[&str] = &["diff", "tinyglobby", "fdir", "picomatch"];

pub fn all() -> Result<()> {
    for_each_runtime("index.ts", "", "twinlint")?;
    for entry in ENTRIES {
        let module = format!("twinlint-{entry}");
        for_each_runtime(&format!("{entry}/index.ts"), &format!("{entry}."), &module)?;
    }
    bundle("http/index.ts", "http.js", BROWSER)?;
    bundle("http/index.ts", "http.cjs", COMMONJS)?;
    bundle("cli/main.ts", "cli.js", NODE)?;
    let licence = |name| {
        Ok(format!("{name}\n\n{}\n", fs::read_to_string(format!("node_modules/{name}/LICENSE"))?))
    };
    let licences = IN_THE_CLI.iter().map(licence).collect::<Result<String>>()?;
    Ok(fs::write("pkg/dist/cli.licenses.txt", licences)?)
}

fn for_each_runtime(source: &str, prefix: &str, module: &str) -> Result<()> {
    let bindings = format!("--alias:#bindings=./pkg/src/generated/{module}/glue.js");
    for (ending, options) in RUNTIMES {
        let options = [options, &[bindings.as_str()][..]].concat();
        let output = bundle(source, &format!("{prefix}{ending}"), &options)?;
        let wasm = format!("./{module}.wasm");
        fs::write(&output, fs::read_to_string(&output)?.replace(WASM_PLACEHOLDER, &wasm))?;
    }
    Ok(())
}

fn bundle(source: &str, name: &str, options: &[&str]) -> Result<String> {
    let output = format!("pkg/dist/{name}");
    let mut esbuild = node_tool("esbuild");
    esbuild.args([format!("pkg/src/{source}"), format!("--outfile={output}")]);
    esbuild.args(["--bundle", "--target=es2022", "--log-level=warning"]);
    run(esbuild
        .args(["--external:twinlint", "--external:*.wasm", "--external:*.wasm?module"])
        .args(options))?;
    Ok(output)
}
