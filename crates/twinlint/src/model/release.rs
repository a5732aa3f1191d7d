//! The releases of the standards, and the models that each demands.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::families::{
    BATCH, BOM_AS_BUILT, BOM_AS_PLANNED, JUST_IN_SEQUENCE_PART, PART_TYPE_INFORMATION, SERIAL_PART,
    USAGE_AS_BUILT, USAGE_AS_PLANNED,
};
use super::{Family, Model, Version};

/// A release of the standards. It decides which model versions are mandatory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub enum Release {
    // CX-0126 and CX-0127 2.x.
    #[default]
    #[serde(rename = "24.05")]
    V24_05,
    // CX-0126 and CX-0127 3.0.0.
    #[serde(rename = "26.09")]
    V26_09,
}

/// The name that release 26.09 gives a version, whose constraints stay as they are.
pub struct CoreName {
    pub family: &'static Family,
    version: Version,
    pub namespace: &'static str,
    pub name: &'static str,
}

/// Before a short name, it means the model of release 26.09 whatever the release.
pub const CORE_PREFIX: &str = "industry_core.";

macro_rules! core_names {
    ($($family:ident $major:literal $namespace:literal $name:literal,)*) => {
        [$(CoreName {
            family: &$family,
            version: Version($major, 0, 0),
            namespace: concat!("io.catenax.industry_core.", $namespace),
            name: $name,
        }),*]
    };
}

pub static CORE_NAMES: [CoreName; 8] = core_names![
    SERIAL_PART 4 "serial_part" "SerialPart",
    BATCH 4 "batch" "Batch",
    JUST_IN_SEQUENCE_PART 4 "just_in_sequence_part" "JustInSequencePart",
    BOM_AS_BUILT 4 "single_level_bom_as_built" "SingleLevelBomAsBuilt",
    USAGE_AS_BUILT 4 "single_level_usage_as_built" "SingleLevelUsageAsBuilt",
    PART_TYPE_INFORMATION 2 "part_type" "PartType",
    BOM_AS_PLANNED 4 "single_level_bom_as_planned" "SingleLevelBomAsPlanned",
    USAGE_AS_PLANNED 3 "single_level_usage_as_planned" "SingleLevelUsageAsPlanned",
];

impl CoreName {
    pub fn model(&'static self) -> Model {
        let plain = self.family.model(self.version).unwrap_or_else(|| self.family.newest());
        Model { core_name: Some(self), ..plain }
    }
}

impl Release {
    pub const ALL: [Self; 2] = [Self::V24_05, Self::V26_09];

    fn core_name(self, family: &Family) -> Option<&'static CoreName> {
        match self {
            Self::V24_05 => None,
            Self::V26_09 => CORE_NAMES.iter().find(|core| core.family == family),
        }
    }
}

impl fmt::Display for Release {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::V24_05 => "24.05",
            Self::V26_09 => "26.09",
        })
    }
}

impl Family {
    /// What its name alone means: the mandatory version, else the newest.
    pub fn model_in(&'static self, release: Release) -> Model {
        release.core_name(self).map_or_else(|| self.default_model(), CoreName::model)
    }
}

impl Model {
    /// The model that the release has for this kind of data.
    pub fn current_in(self, release: Release) -> Model {
        self.family.current().model_in(release)
    }

    /// The same version, under the release's name for it if it has one of its own.
    pub fn named_in(self, release: Release) -> Model {
        let renamed = release.core_name(self.family).map(CoreName::model);
        renamed.filter(|renamed| renamed.is_like(self)).unwrap_or(self)
    }

    pub fn is_mandatory_in(self, release: Release) -> bool {
        self.family.mandatory.is_some() && self == self.family.model_in(release)
    }

    /// Whether the release has a later version, another family or another name for it.
    pub fn is_outdated_in(self, release: Release) -> bool {
        match release.core_name(self.family) {
            Some(_) => self.core_name.is_none(),
            None => self.is_outdated(),
        }
    }
}
