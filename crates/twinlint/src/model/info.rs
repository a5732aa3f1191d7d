//! The list of models, for programs.

use serde::{Deserialize, Serialize};

use super::release::CORE_PREFIX;
use super::{Model, Release, Status, resolve_in};

/// For the calls that describe models.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelOptions {
    /// The release of the standards, which says what is mandatory. By default 24.05.
    pub release: Option<Release>,
}

/// A model as `models()` lists it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ModelInfo {
    /// What reports call it: the published URN, or a document name.
    pub id: String,
    /// The short form, such as `SerialPart@3.0.0` or `industry_core.SerialPart@4.0.0`.
    pub name: String,
    /// The name after the `#` of its URN.
    pub family: &'static str,
    pub version: String,
    /// The published URN of an aspect model.
    pub urn: Option<String>,
    pub status: Status,
    /// The release demands this version.
    pub mandatory: bool,
    /// The family's name alone means this version.
    pub default: bool,
    pub summary: &'static str,
    pub reference: &'static str,
}

pub fn models() -> Vec<ModelInfo> {
    models_in(Release::default())
}

pub fn models_in(release: Release) -> Vec<ModelInfo> {
    Model::all().map(|model| model.info_in(release)).collect()
}

impl Model {
    pub fn info(self) -> ModelInfo {
        self.info_in(Release::default())
    }

    pub fn info_in(self, release: Release) -> ModelInfo {
        let prefix = if self.is_industry_core() { CORE_PREFIX } else { "" };
        ModelInfo {
            id: self.id(),
            name: prefix.to_owned() + &self.to_string().replace(' ', "@"),
            family: self.name(),
            version: self.version().to_string(),
            urn: self.family.is_aspect().then(|| self.id()),
            status: self.edition.status,
            mandatory: self.is_mandatory_in(release),
            default: resolve_in(self.name(), release).is_ok_and(|named| named.model == self),
            summary: self.family.summary,
            reference: self.family.clause,
        }
    }
}
