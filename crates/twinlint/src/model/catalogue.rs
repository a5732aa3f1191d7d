//! Families of models, and their versions.

use std::fmt;

use serde::Serialize;

use super::families::FAMILIES;
use super::value::Format;
use super::{Kind, Shape, Subject};
use crate::json::Value;

/// All versions of one aspect model, or one other kind of document.
pub struct Family {
    pub name: &'static str,
    /// The middle of its URNs, as in `io.catenax.serial_part`. Empty if it has none.
    pub namespace: &'static str,
    pub subject: Subject,
    pub summary: &'static str,
    /// Where the standards introduce it.
    pub clause: &'static str,
    /// The version that CX-0126 or CX-0127 2.x demands.
    pub mandatory: Option<Version>,
    /// The family that has replaced it.
    pub successor: Option<&'static Family>,
    /// Oldest first.
    pub releases: &'static [Release],
}

pub struct Release {
    pub version: Version,
    pub status: Status,
    /// Its URN starts with `urn:bamm`, the meta model's name before SAMM.
    is_bamm: bool,
    pub shape: &'static Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub u16, pub u16, pub u16);

/// Where a version stands in the semantic models repository.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ModelStatus"))]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Release,
    Deprecated,
    Removed,
}

/// One version of one family.
#[derive(Clone, Copy)]
pub struct Model {
    pub family: &'static Family,
    pub release: &'static Release,
}

/// A model as `models()` lists it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ModelInfo {
    /// What reports call it: the published URN, or a document name.
    pub id: String,
    /// The short form, such as `SerialPart@3.0.0`.
    pub name: String,
    pub family: &'static str,
    pub version: String,
    /// The published URN of an aspect model.
    pub urn: Option<String>,
    pub status: Status,
    /// CX-0126 or CX-0127 2.x demands this version.
    pub mandatory: bool,
    /// The family's name alone means this version.
    pub default: bool,
    pub summary: &'static str,
    pub reference: &'static str,
}

pub fn models() -> Vec<ModelInfo> {
    Model::all().map(Model::info).collect()
}

impl Release {
    pub const fn samm(version: Version, status: Status, shape: &'static Shape) -> Self {
        Self { version, status, is_bamm: false, shape }
    }

    pub const fn bamm(version: Version, status: Status, shape: &'static Shape) -> Self {
        Self { version, status, is_bamm: true, shape }
    }
}

impl Family {
    pub fn models(&'static self) -> impl DoubleEndedIterator<Item = Model> + Clone {
        self.releases.iter().map(move |release| Model { family: self, release })
    }

    pub fn model(&'static self, version: Version) -> Option<Model> {
        self.models().find(|model| model.version() == version)
    }

    pub fn newest(&'static self) -> Model {
        Model { family: self, release: &self.releases[self.releases.len() - 1] }
    }

    /// The mandatory version, else the newest.
    pub fn default_model(&'static self) -> Model {
        self.mandatory.and_then(|version| self.model(version)).unwrap_or_else(|| self.newest())
    }

    /// The family that holds this kind of data today.
    pub fn current(&'static self) -> &'static Family {
        self.successor.unwrap_or(self)
    }

    /// The version of another document that shows the signs of this family.
    pub fn recognise(&'static self, document: Value) -> Option<Model> {
        let Subject::Document(version_of) = self.subject else { return None };
        self.model(version_of(document)?)
    }

    pub fn is_aspect(&self) -> bool {
        !self.namespace.is_empty()
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Model {
    pub fn all() -> impl Iterator<Item = Model> + Clone {
        FAMILIES.iter().flat_map(|family| family.models())
    }

    /// Its place in [`Model::all`].
    pub fn position(self) -> usize {
        let earlier = FAMILIES.iter().take_while(|family| **family != self.family);
        let in_family = self.family.models().take_while(|model| *model != self).count();
        earlier.map(|family| family.releases.len()).sum::<usize>() + in_family
    }

    pub fn version(self) -> Version {
        self.release.version
    }

    pub fn shape(self) -> &'static Shape {
        self.release.shape
    }

    pub fn subject(self) -> Subject {
        self.family.subject
    }

    /// The format of the keys of its local identifiers, if it has those.
    pub fn key_format(self) -> Option<Format> {
        match self.shape().field("localIdentifiers")?.shape.field("key")?.shape.kind {
            Kind::Text(format) => Some(format),
            _ => None,
        }
    }

    pub fn is_mandatory(self) -> bool {
        self.family.mandatory == Some(self.version())
    }

    /// Whether the standards have moved on to a later version or another family.
    pub fn is_outdated(self) -> bool {
        let current = self.family.mandatory.unwrap_or_else(|| self.family.newest().version());
        self.family.successor.is_some() || self.version() < current
    }

    /// The published URN, or the name of a document that has none.
    pub fn id(self) -> String {
        let Family { name, namespace, .. } = *self.family;
        let meta_model = if self.release.is_bamm { "bamm" } else { "samm" };
        if self.family.is_aspect() {
            format!("urn:{meta_model}:{namespace}:{}#{name}", self.version())
        } else {
            name.to_owned()
        }
    }

    /// Where the shape is laid down.
    pub fn reference(self) -> String {
        if self.is_mandatory() || !self.family.is_aspect() {
            self.family.clause.to_owned()
        } else {
            format!("JSON Schema of {self}")
        }
    }

    pub fn info(self) -> ModelInfo {
        ModelInfo {
            id: self.id(),
            name: self.to_string().replace(' ', "@"),
            family: self.family.name,
            version: self.version().to_string(),
            urn: self.family.is_aspect().then(|| self.id()),
            status: self.release.status,
            mandatory: self.is_mandatory(),
            default: self == self.family.default_model(),
            summary: self.family.summary,
            reference: self.family.clause,
        }
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.family == other.family && self.version() == other.version()
    }
}

/// As messages name it: `SerialPart 3.0.0`.
impl fmt::Display for Model {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.family.name)?;
        let has_versions = self.family.is_aspect() || self.family.releases.len() > 1;
        if has_versions { write!(formatter, " {}", self.version()) } else { Ok(()) }
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.0, self.1, self.2)
    }
}
