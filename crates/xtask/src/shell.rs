//! Commands and files.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::SystemTime;

use anyhow::{Context, Result, ensure};

pub fn say(what: &str) {
    eprintln!("twinlint: {what}");
}

/// Runs a command with its output on standard error, since `npm pack` and the CLI own the other.
pub fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().display().to_string();
    let status = command
        .stdout(std::io::stderr())
        .status()
        .with_context(|| format!("cannot start {program}"))?;
    ensure!(status.success(), "{program} failed ({status})");
    Ok(())
}

/// The output of a command that succeeds.
pub fn output(command: &mut Command) -> Option<String> {
    let output =
        command.stdin(Stdio::null()).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

const SCRIPT_ENDING: &str = if cfg!(windows) { ".cmd" } else { "" };

pub fn npm() -> Command {
    Command::new(format!("npm{SCRIPT_ENDING}"))
}

/// A program from the package's development dependencies.
pub fn node_tool(name: &str) -> Command {
    Command::new(Path::new("node_modules").join(".bin").join(format!("{name}{SCRIPT_ENDING}")))
}

/// Whether a file is missing, or older than anything in these files and folders.
pub fn is_stale(target: impl AsRef<Path>, sources: &[impl AsRef<Path>]) -> bool {
    last_change(target.as_ref())
        .is_none_or(|built| sources.iter().any(|source| last_change(source.as_ref()) > Some(built)))
}

fn last_change(path: &Path) -> Option<SystemTime> {
    let own = fs::metadata(path).ok()?.modified().ok();
    fs::read_dir(path)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| last_change(&entry.path()))
        .fold(own, Ord::max)
}

/// Leaves a file alone that has this content already, so that nothing is rebuilt for it.
pub fn write_if_changed(path: impl AsRef<Path>, content: &str) -> Result<()> {
    let path = path.as_ref();
    if fs::read_to_string(path).ok().as_deref() != Some(content) {
        path.parent().map(fs::create_dir_all).transpose()?;
        fs::write(path, content).with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

pub fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let target = to.join(entry.file_name());
        if entry.file_type()?.is_dir() {
            copy_folder(&entry.path(), &target)?;
        } else {
            fs::copy(entry.path(), target)?;
        }
    }
    Ok(())
}
