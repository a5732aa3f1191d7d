//! What documents are about, whatever their family and version.

use super::families::FAMILIES;
use super::{Family, Version};
use crate::json::Value;

/// What a family's documents are about.
#[derive(Clone, Copy)]
pub enum Subject {
    SerialPart,
    Batch,
    JisPart,
    PartType,
    Sites,
    Bom(Stage),
    Usage(Stage),
    Battery,
    /// No aspect payload. The function tells such a document, and its version, by its keys.
    Document(fn(Value) -> Option<Version>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Built,
    Planned,
}

/// Other documents are told apart by their family, not by this.
impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Bom(a), Self::Bom(b)) | (Self::Usage(a), Self::Usage(b)) => a == b,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

impl Subject {
    /// Each [`Self::number_key`].
    pub const NUMBER_KEYS: [&str; 3] = ["partInstanceId", "batchId", "jisNumber"];

    pub fn is_instance(self) -> bool {
        self.number_key().is_some()
    }

    /// A part itself or its type, and not a further aspect of one.
    pub fn is_part(self) -> bool {
        self.is_instance() || self == Self::PartType
    }

    /// The `digitalTwinType` of the twins that such an aspect belongs to.
    pub fn twin_type(self) -> Option<&'static str> {
        match self {
            Self::PartType
            | Self::Sites
            | Self::Bom(Stage::Planned)
            | Self::Usage(Stage::Planned) => Some("PartType"),
            Self::Document(_) => None,
            _ => Some("PartInstance"),
        }
    }

    /// The current family of models about this.
    pub fn family(self) -> Option<&'static Family> {
        FAMILIES.iter().find(|family| family.subject == self).map(|family| family.current())
    }

    /// The key of the identifier that tells one such part from the next.
    pub fn number_key(self) -> Option<&'static str> {
        match self {
            Self::SerialPart => Some("partInstanceId"),
            Self::Batch => Some("batchId"),
            Self::JisPart => Some("jisNumber"),
            _ => None,
        }
    }
}
