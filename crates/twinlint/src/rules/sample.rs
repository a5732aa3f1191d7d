//! The documents from which the examples of rules across documents are made.

use crate::json::{Json, Layout};
use crate::model::resolve;

type Pairs = &'static [(&'static str, &'static str)];

/// A model's example, changed.
#[derive(Clone, Copy)]
pub struct Sample {
    model: &'static str,
    replacements: Pairs,
    edits: Pairs,
}

/// As JSON: the IDs in the models' own examples, and some that are free.
pub const PART_ID: &str = r#""urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01""#;
pub const CHILD_ID: &str = r#""urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02""#;
pub const PARENT_ID: &str = r#""urn:uuid:1aedd4e0-d929-4c7d-8959-c69630b2308a""#;
pub const SPARE_ID: &str = r#""urn:uuid:5933bae7-347f-465e-b80f-95ef009b5fd9""#;
pub const MAKER: &str = r#""BPNL000000000065""#;
pub const CUSTOMER: &str = r#""BPNL00000003AYRE""#;
pub const STRANGER: &str = r#""BPNL00000003B2OM""#;

/// All about one pump.
pub const PART: Sample = Sample::of("SerialPart");
pub const TWIN: Sample = Sample::of("ShellDescriptor");
pub const BOM: Sample = Sample::of("SingleLevelBomAsBuilt");
pub const USAGE: Sample = Sample::of("SingleLevelUsageAsBuilt");
/// Turns the pump's bill of material into that of something which holds the pump.
pub const IN_PARENT: Pairs = &[(PART_ID, PARENT_ID), (CHILD_ID, PART_ID), (CUSTOMER, MAKER)];
pub const PARENTS_BOM: Sample = BOM.replacing(IN_PARENT);

impl Sample {
    pub const fn of(model: &'static str) -> Self {
        Self { model, replacements: &[], edits: &[] }
    }

    /// Pieces of its compact text, wherever they stand.
    pub const fn replacing(self, replacements: Pairs) -> Self {
        Self { replacements, ..self }
    }

    /// Then some JSON at each path. An empty text removes the value.
    pub const fn with(self, edits: Pairs) -> Self {
        Self { edits, ..self }
    }

    /// On one line.
    pub(super) fn written(&self) -> Option<String> {
        let example = resolve(self.model).ok()?.model.example().to_text(Layout::COMPACT);
        let text =
            self.replacements.iter().fold(example, |text, (old, new)| text.replace(old, new));
        let mut document = Json::parse(&text)?;
        for (path, json) in self.edits {
            document.put(path, Json::parse(json));
        }
        Some(document.to_text(Layout::COMPACT))
    }
}
