//! What an earlier run wrote. A folder that cannot be read whole is refused, since the run would
//! give its parts new IDs.

use std::collections::{BTreeMap, HashMap};

use super::folder::{EXTENSION, PAYLOADS, PUSHES, REPORT, TWINS};
use super::lock::{self, Lock};
use crate::error::{Error, ErrorCode};
use crate::identity::part_id;
use crate::json::{Document, Value};
use crate::model::value::uuid;
use crate::model::{Family, resolve};
use crate::words::quote;

#[derive(Default)]
pub struct EarlierPart {
    /// Its line among the twins.
    pub position: usize,
    /// As its twin spells it.
    pub id: String,
    pub twin: Box<str>,
    pub payloads: Vec<(&'static Family, Box<str>)>,
}

#[derive(Default)]
pub struct Earlier {
    pub lock: Option<Lock>,
    /// By [`uuid::key`].
    pub parts: HashMap<String, EarlierPart>,
    /// The messages for each customer.
    pub pushes: BTreeMap<String, Vec<String>>,
    needed: Vec<Reading>,
}

/// A file that holds IDs.
#[derive(Default)]
struct Reading {
    path: String,
    /// As the lock has it, and so far.
    expected: usize,
    lines: usize,
    /// The start of the next line.
    pending: Vec<u8>,
}

pub fn refusal(reason: impl AsRef<str>) -> Error {
    let message = format!("the output folder cannot be replaced: {}", reason.as_ref());
    Error::new(ErrorCode::InvalidOption, message)
}

impl Earlier {
    /// Takes the paths of all files in the folder, and gives those that have to be read.
    pub fn open(&mut self, paths: &[String], lock: Option<&str>) -> Result<Vec<String>, Error> {
        let Some(first) = paths.first() else { return Ok(Vec::new()) };
        let lock = Lock::parse(lock.ok_or_else(|| {
            refusal(format!(
                "twinlint did not write it, for it has {} and no {}; name a new or empty one",
                quote(first),
                lock::PATH
            ))
        })?)
        .map_err(refusal)?;
        let is_ours =
            |path: &str| matches!(path, REPORT | lock::PATH) || lock.files.contains_key(path);
        if let Some(foreign) = paths.iter().find(|path| !is_ours(path)) {
            return Err(refusal(format!("twinlint did not write {}; move it out", quote(foreign))));
        }
        for (path, &expected) in &lock.files {
            if [TWINS, PAYLOADS, PUSHES].iter().any(|start| path.starts_with(start)) {
                if !paths.contains(path) {
                    return Err(refusal(format!("it has lost {}; put it back", quote(path))));
                }
                self.needed.push(Reading { path: path.clone(), expected, ..Reading::default() });
            }
        }
        self.lock = Some(lock);
        Ok(self.needed.iter().map(|file| file.path.clone()).collect())
    }

    /// The next bytes of a file, cut anywhere.
    pub fn add(&mut self, path: &str, bytes: &[u8]) -> Result<(), Error> {
        let Some(at) = self.needed.iter().position(|file| file.path == path) else { return Ok(()) };
        let mut file = std::mem::take(&mut self.needed[at]);
        let result = self.read(&mut file, bytes);
        self.needed[at] = file;
        result
    }

    fn read(&mut self, file: &mut Reading, bytes: &[u8]) -> Result<(), Error> {
        for piece in bytes.split_inclusive(|byte| *byte == b'\n') {
            file.pending.extend_from_slice(piece);
            if !piece.ends_with(b"\n") {
                break;
            }
            let (line, path) = (file.pending.trim_ascii(), &file.path);
            if !line.is_empty() {
                file.lines += 1;
                self.keep(path, file.lines, line).ok_or_else(|| {
                    refusal(format!(
                        "line {} of {} is damaged; restore it",
                        file.lines,
                        quote(path)
                    ))
                })?;
            }
            file.pending.clear();
        }
        Ok(())
    }

    fn keep(&mut self, path: &str, position: usize, line: &[u8]) -> Option<()> {
        let text = str::from_utf8(line).ok()?.trim_start_matches('\u{feff}');
        let document = Document::parse(text).ok().filter(Document::is_json)?;
        let name = |folder| path.strip_prefix(folder)?.strip_suffix(EXTENSION);
        if let Some(customer) = name(PUSHES) {
            document.root().get("content")?.get("listOfItems")?;
            self.pushes.entry(customer.to_owned()).or_default().push(text.to_owned());
            return Some(());
        }
        let id = part_id(document.root()).and_then(Value::as_str)?;
        let part = self.parts.entry(uuid::key(id)).or_default();
        match name(PAYLOADS) {
            Some(family) => part.payloads.push((resolve(family).ok()?.model.family, text.into())),
            None => (part.position, part.id, part.twin) = (position, id.to_owned(), text.into()),
        }
        Some(())
    }

    /// Makes sure that every file was read whole.
    pub fn close(&mut self) -> Result<(), Error> {
        for mut file in std::mem::take(&mut self.needed) {
            self.read(&mut file, b"\n")?;
            let Reading { path, expected, lines, .. } = file;
            if lines != expected {
                return Err(refusal(format!(
                    "{} was written with {expected} documents, and has {lines}; restore it",
                    quote(&path)
                )));
            }
        }
        match self.parts.iter().find(|(_, part)| part.twin.is_empty()) {
            Some((id, _)) => Err(refusal(format!("{TWINS} has lost the part {}", quote(id)))),
            None => Ok(()),
        }
    }
}
