//! The documents that a clause is about.

use crate::model::asset::AssetKind;
use crate::model::families::{
    ASSET, CONTRACT_DEFINITION, DATA_CHAIN, PART_AS_PLANNED, POLICY, SHELL_DESCRIPTOR,
    SUBMODEL_DESCRIPTOR,
};
use crate::model::policy::PolicyKind;
use crate::model::{Family, Subject};
use crate::set::Set;

#[derive(Clone, Copy)]
pub enum Scope {
    Everything,
    Payloads,
    /// Whatever names or has a model version: payloads, descriptors and submodels' assets.
    Aspects,
    /// Bills of material and usages, as far as the data chain template speaks of them.
    Links,
    PartsAsPlanned,
    /// Of twins and of submodels, in any form.
    Descriptors,
    /// In the form of AAS 3.0: the rules on twins pass over the older one.
    Twins,
    InstanceTwins,
    TypeTwins,
    /// Payloads and twins.
    JisParts,
    /// Twins with submodels, and submodel descriptors by themselves.
    Submodels,
    Pushes,
    Assets,
    SubmodelAssets,
    PushAssets,
    Policies,
    UsagePolicies,
    Contracts,
}

impl Scope {
    pub fn has(self, set: &Set, document: u32) -> bool {
        let facts = &set.documents[document as usize];
        let Some(model) = facts.model else { return matches!(self, Self::Everything) };
        let is = |family: &Family| model.family == family;
        let twin = || set.description_in(document);
        let is_type = || twin().is_some_and(|twin| twin.kind == Some(Subject::PartType));
        let asset_kind = || set.asset_in(document)?.kind;
        let is_twin = || is(&SHELL_DESCRIPTOR) && !twin().is_some_and(|twin| twin.is_old_form);
        match self {
            Self::Everything => true,
            Self::Payloads => model.family.is_aspect() || is(&DATA_CHAIN),
            Self::Aspects => {
                model.family.is_aspect()
                    || Self::Submodels.has(set, document)
                    || Self::SubmodelAssets.has(set, document)
            }
            Self::Links => {
                matches!(model.subject(), Subject::Bom(_) | Subject::Usage(_)) || is(&DATA_CHAIN)
            }
            Self::PartsAsPlanned => is(&PART_AS_PLANNED),
            Self::Descriptors => is(&SHELL_DESCRIPTOR) || is(&SUBMODEL_DESCRIPTOR),
            Self::Twins => is_twin(),
            Self::InstanceTwins => is_twin() && !is_type(),
            Self::TypeTwins => is_twin() && is_type(),
            Self::JisParts => {
                model.subject() == Subject::JisPart
                    || (is_twin()
                        && twin().is_some_and(|twin| {
                            twin.kind == Some(Subject::JisPart)
                                || set.value(twin, "jisCallDate").is_some()
                        }))
            }
            Self::Submodels => {
                is(&SUBMODEL_DESCRIPTOR)
                    || (is_twin() && twin().is_none_or(|it| !it.submodels.is_empty()))
            }
            Self::Pushes => set.push_in(document).is_some(),
            Self::Assets => is(&ASSET),
            Self::SubmodelAssets => is(&ASSET) && asset_kind() == Some(AssetKind::Submodel),
            Self::PushAssets => is(&ASSET) && asset_kind() == Some(AssetKind::Push),
            Self::Policies => is(&POLICY),
            Self::UsagePolicies => {
                set.policy_in(document).is_some_and(|it| it.kind != Some(PolicyKind::Access))
            }
            Self::Contracts => is(&CONTRACT_DEFINITION),
        }
    }

    /// Whether it takes in this place of a document.
    pub fn reaches(self, set: &Set, document: u32, path: &str) -> bool {
        let last = path.rsplit('/').next().unwrap_or_default();
        self.has(set, document)
            && match self {
                Self::Links => {
                    const NAMES: [&str; 6] = [
                        "catenaXId",
                        "globalAssetId",
                        "businessPartner",
                        "childItems",
                        "parentItems",
                        "customers",
                    ];
                    NAMES.contains(&last)
                }
                Self::Submodels => {
                    path.starts_with("/submodelDescriptors/") || !Self::Twins.has(set, document)
                }
                _ => true,
            }
    }

    pub fn count(self, set: &Set) -> usize {
        (0..set.documents.len() as u32).filter(|&document| self.has(set, document)).count()
    }

    /// One such document.
    pub fn words(self) -> &'static str {
        match self {
            Self::Everything => "a document",
            Self::Payloads => "a payload",
            Self::Aspects => "a payload, a submodel or its asset",
            Self::Links => "a bill of material or a usage",
            Self::PartsAsPlanned => "a PartAsPlanned",
            Self::Descriptors => "a twin or a submodel descriptor",
            Self::Twins => "a twin in the form of AAS 3.0",
            Self::InstanceTwins => "the twin of a part instance",
            Self::TypeTwins => "the twin of a part type",
            Self::JisParts => "a just-in-sequence part",
            Self::Submodels => "a submodel descriptor",
            Self::Pushes => "a notification",
            Self::Assets => "an asset",
            Self::SubmodelAssets => "a submodel's asset",
            Self::PushAssets => "the asset that receives notifications",
            Self::Policies => "a policy",
            Self::UsagePolicies => "a usage policy",
            Self::Contracts => "a contract definition",
        }
    }
}
