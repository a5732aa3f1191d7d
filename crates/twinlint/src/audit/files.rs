//! The files of a set, each with the hash by which a reader of the report can tell it again.

use sha2::{Digest, Sha256};

use super::report::AuditFile;
use crate::json::Input;
use crate::set::{ChainInput, Corner, Set};

#[derive(Default)]
pub struct Files(Vec<File>);

struct File {
    name: Option<String>,
    hash: Hash,
}

enum Hash {
    /// Of the inputs so far.
    Own(Sha256),
    /// The caller has the file's bytes, and will tell.
    Awaited,
    Given(String),
}

impl Files {
    pub fn begin(&mut self, name: String) {
        self.0.push(File { name: Some(name), hash: Hash::Awaited });
    }

    pub fn end(&mut self, sha256: String) {
        if let Some(file) = self.0.last_mut() {
            file.hash = Hash::Given(sha256);
        }
    }

    /// Gives the position of the file that the input is, or is a piece of.
    pub fn add(&mut self, input: Input, about: &ChainInput) -> u32 {
        let goes_on = self.0.last().is_some_and(|file| match file.hash {
            Hash::Own(_) => file.name == about.name && about.corner() != Corner::default(),
            Hash::Awaited => true,
            Hash::Given(_) => false,
        });
        if !goes_on {
            self.0.push(File { name: about.name.clone(), hash: Hash::Own(Sha256::new()) });
        }
        let last = self.0.len() - 1;
        match (&mut self.0[last].hash, input) {
            (Hash::Own(hasher), Input::Text(text)) => hasher.update(text),
            (Hash::Own(hasher), Input::Bytes(bytes) | Input::Decoded { bytes, .. }) => {
                hasher.update(bytes)
            }
            // What could not be read has no hash, rather than that of nothing.
            (hash @ Hash::Own(_), _) => *hash = Hash::Given(String::new()),
            _ => {}
        }
        last as u32
    }

    pub fn list(&self, set: &Set) -> Vec<AuditFile> {
        let listed = self.0.iter().enumerate().map(|(position, file)| AuditFile {
            name: file.name.clone().unwrap_or_else(|| format!("input {position}")),
            sha256: match &file.hash {
                Hash::Own(hasher) => format!("{:x}", hasher.clone().finalize()),
                Hash::Awaited => String::new(),
                Hash::Given(sha256) => sha256.clone(),
            },
            documents: 0,
        });
        let mut files: Vec<_> = listed.collect();
        for document in &set.documents {
            files[document.input as usize].documents += 1;
        }
        files
    }
}
