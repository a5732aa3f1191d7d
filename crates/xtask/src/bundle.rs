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

/// The source in `pkg/src`, the start of the file names, and the wasm module.
const ENTRY_POINTS: &[(&str, &str, &str)] = &[
    ("index.ts", "", "./twinlint.wasm"),
    ("schemas/index.ts", "schemas.", "./twinlint-schemas.wasm"),
];

/// Bundled, so that the package installs without dependencies.
const IN_THE_CLI: &[&str] = &["diff", "tinyglobby", "fdir", "picomatch"];

pub fn all() -> Result<()> {
    for (source, prefix, wasm) in ENTRY_POINTS {
        for (ending, options) in RUNTIMES {
            let output = bundle(source, &format!("{prefix}{ending}"), options)?;
            fs::write(&output, fs::read_to_string(&output)?.replace(WASM_PLACEHOLDER, wasm))?;
        }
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
