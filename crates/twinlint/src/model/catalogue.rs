//! Families of models, and their versions.

use std::fmt;

use serde::Serialize;

use super::families::FAMILIES;
use super::release::{CORE_NAMES, CoreName};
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
    /// The version that release 24.05 demands.
    pub mandatory: Option<Version>,
    /// The family that has replaced it.
    pub successor: Option<&'static Family>,
    /// Oldest first.
    pub editions: &'static [Edition],
}

/// A published version.
pub struct Edition {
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
    pub edition: &'static Edition,
    /// Set for the models of release 26.09.
    pub(super) core_name: Option<&'static CoreName>,
}

impl Edition {
    pub const fn samm(version: Version, status: Status, shape: &'static Shape) -> Self {
        Self { version, status, is_bamm: false, shape }
    }

    /// Of a document that is no aspect payload. `twinlint/lite` only tells it, and needs no shape.
    pub const fn document(version: Version, status: Status, shape: &'static Shape) -> Self {
        const UNCHECKED: &Shape = &Shape::object(&[]);
        Self::samm(version, status, if cfg!(feature = "lite") { UNCHECKED } else { shape })
    }

    pub const fn bamm(version: Version, status: Status, shape: &'static Shape) -> Self {
        Self { version, status, is_bamm: true, shape }
    }
}

impl Family {
    pub fn models(&'static self) -> impl DoubleEndedIterator<Item = Model> + Clone {
        self.editions.iter().map(move |edition| Model { family: self, edition, core_name: None })
    }

    pub fn model(&'static self, version: Version) -> Option<Model> {
        self.models().find(|model| model.version() == version)
    }

    pub fn newest(&'static self) -> Model {
        Model { family: self, edition: &self.editions[self.editions.len() - 1], core_name: None }
    }

    /// The mandatory version of release 24.05, else the newest.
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
        FAMILIES
            .iter()
            .flat_map(|family| family.models())
            .chain(CORE_NAMES.iter().map(CoreName::model))
    }

    /// Its place in [`Model::all`].
    pub fn position(self) -> usize {
        if self.core_name.is_some() {
            let renamed = CORE_NAMES.iter().take_while(|core| core.family != self.family).count();
            return FAMILIES.iter().map(|family| family.editions.len()).sum::<usize>() + renamed;
        }
        let earlier = FAMILIES.iter().take_while(|family| **family != self.family);
        let in_family = self.family.models().take_while(|model| *model != self).count();
        earlier.map(|family| family.editions.len()).sum::<usize>() + in_family
    }

    pub fn version(self) -> Version {
        self.edition.version
    }

    pub fn shape(self) -> &'static Shape {
        self.edition.shape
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

    /// The name after the `#` of its URN.
    pub fn name(self) -> &'static str {
        self.core_name.map_or(self.family.name, |core| core.name)
    }

    pub fn namespace(self) -> &'static str {
        self.core_name.map_or(self.family.namespace, |core| core.namespace)
    }

    /// Whether it is one of the `io.catenax.industry_core` models.
    pub fn is_industry_core(self) -> bool {
        self.core_name.is_some()
    }

    /// Whether the two differ in their names at most.
    pub fn is_like(self, other: Self) -> bool {
        self.family == other.family && self.version() == other.version()
    }

    /// In release 24.05.
    pub fn is_mandatory(self) -> bool {
        self.family.mandatory == Some(self.version())
    }

    /// Whether release 24.05 has moved on to a later version or another family.
    pub fn is_outdated(self) -> bool {
        let current = self.family.mandatory.unwrap_or_else(|| self.family.newest().version());
        self.family.successor.is_some() || self.version() < current
    }

    /// The published URN, or the name of a document that has none.
    pub fn id(self) -> String {
        let (name, namespace) = (self.name(), self.namespace());
        let meta_model = if self.edition.is_bamm { "bamm" } else { "samm" };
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
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.is_like(*other) && self.is_industry_core() == other.is_industry_core()
    }
}

/// As messages name it: `SerialPart 3.0.0`.
impl fmt::Display for Model {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())?;
        let has_versions = self.family.is_aspect() || self.family.editions.len() > 1;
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
