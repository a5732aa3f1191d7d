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
    /// For each file that is needed: the lines that were read, and the start of the next.
    reading: BTreeMap<String, (usize, Vec<u8>)>,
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
        let holds_ids =
            |path: &&String| [TWINS, PAYLOADS, PUSHES].iter().any(|start| path.starts_with(start));
        let needed: Vec<_> = lock.files.keys().filter(holds_ids).cloned().collect();
        if let Some(lost) = needed.iter().find(|path| !paths.contains(path)) {
            return Err(refusal(format!("it has lost {}; put it back", quote(lost))));
        }
        self.reading = needed.iter().map(|path| (path.clone(), Default::default())).collect();
        self.lock = Some(lock);
        Ok(needed)
    }

    /// The next bytes of a file, cut anywhere.
    pub fn add(&mut self, path: &str, bytes: &[u8]) -> Result<(), Error> {
        let Some((mut lines, mut pending)) = self.reading.remove(path) else { return Ok(()) };
        for piece in bytes.split_inclusive(|byte| *byte == b'\n') {
            pending.extend_from_slice(piece);
            if piece.ends_with(b"\n") {
                if !pending.trim_ascii().is_empty() {
                    lines += 1;
                    self.keep(path, lines, pending.trim_ascii()).ok_or_else(|| {
                        refusal(format!("line {lines} of {} is damaged; restore it", quote(path)))
                    })?;
                }
                pending.clear();
            }
        }
        self.reading.insert(path.to_owned(), (lines, pending));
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
        let written = self.lock.as_ref().map(|lock| lock.files.clone()).unwrap_or_default();
        for (path, expected) in written {
            self.add(&path, b"\n")?;
            if let Some((lines, _)) = self.reading.remove(&path).filter(|read| read.0 != expected) {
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
