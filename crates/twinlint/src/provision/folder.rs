//! The files of a provisioned folder, while they are built.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::result::ProvisionFile;
use crate::model::Model;

pub const TWINS: &str = "twins.ndjson";
pub const ASSETS: &str = "assets.ndjson";
pub const POLICIES: &str = "policies.ndjson";
pub const CONTRACTS: &str = "contracts.ndjson";
pub const REPORT: &str = "report.html";
pub const PAYLOADS: &str = "payloads/";
pub const PUSHES: &str = "pushes/";
pub const EXTENSION: &str = ".ndjson";

/// Small enough to fit the holes that the inputs leave in memory as they are used up.
const PIECE_BYTES: usize = 1 << 16;

pub fn payloads_path(model: Model) -> String {
    [PAYLOADS, model.name(), EXTENSION].concat()
}

pub fn pushes_path(customer: &str) -> String {
    [PUSHES, customer, EXTENSION].concat()
}

#[derive(Default)]
pub struct File {
    /// Each holds whole lines.
    pub pieces: Vec<String>,
    /// For each line, the input that it comes from.
    pub origins: Vec<Option<Rc<str>>>,
}

#[derive(Default)]
pub struct Folder {
    pub files: BTreeMap<String, File>,
}

impl Folder {
    pub fn add_line(&mut self, path: &str, line: &str, origin: Option<&Rc<str>>) {
        let file = self.files.entry(path.to_owned()).or_default();
        if file.pieces.last().is_some_and(|piece| piece.len() + line.len() >= PIECE_BYTES) {
            file.pieces.push(String::with_capacity(PIECE_BYTES.max(line.len() + 1)));
        } else if file.pieces.is_empty() {
            file.pieces.push(String::new());
        }
        file.pieces.last_mut().into_iter().for_each(|piece| piece.extend([line, "\n"]));
        file.origins.push(origin.cloned());
    }

    /// Of all files whose path starts so.
    pub fn lines(&self, start: &str) -> usize {
        let chosen = self.files.iter().filter(|(path, _)| path.starts_with(start));
        chosen.map(|(_, file)| file.origins.len()).sum()
    }

    /// Puts the inputs in place of each `PATH:LINE` in a text, for files that will not be written.
    pub fn trace(&self, text: &str) -> String {
        let trace_word = |word: &str| {
            let place = word.trim_matches(|character: char| !character.is_ascii_alphanumeric());
            let (path, line) = place.split_once(':')?;
            let origin =
                self.files.get(path)?.origins.get(line.parse::<usize>().ok()?.checked_sub(1)?)?;
            Some(word.replace(place, origin.as_ref()?))
        };
        text.split(' ')
            .map(|word| trace_word(word).unwrap_or_else(|| word.to_owned()))
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn into_pieces(self) -> Vec<ProvisionFile> {
        let pieces = |(path, file): (String, File)| {
            file.pieces.into_iter().map(move |text| ProvisionFile { path: path.clone(), text })
        };
        self.files.into_iter().flat_map(pieces).collect()
    }
}
