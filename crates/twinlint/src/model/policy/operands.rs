//! Every constraint of both profiles. Checks, completion and the reference all read this table.

use Place::{Access, Obligation, Permission, Prohibition};
use serde::{Deserialize, Serialize};

use crate::model::namespaces::{EDC, PROFILE_2025, PROFILE_2405, TRACTUS_X};

/// A version of Catena-X's ODRL profile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "PolicyProfile"))]
pub enum Profile {
    #[serde(rename = "24.05")]
    V24_05,
    #[default]
    #[serde(rename = "2025/9")]
    V2025_9,
}

/// Where a constraint may stand: in an access policy, or in a section of a usage policy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Place {
    Access,
    Permission,
    Prohibition,
    Obligation,
}

/// What may stand on the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Values {
    OneOf(&'static [&'static str]),
    /// Any text. Completion offers these.
    Text(&'static [&'static str]),
    Bpnl,
    /// A time in whole seconds, with a zone.
    Moment,
    /// A number of days or months.
    Count,
}

/// Who knows an operand, where the profile and the connector differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KnownTo {
    Both,
    Profile,
    Connector,
}

#[derive(Debug)]
pub struct Operand {
    pub name: &'static str,
    pub about: &'static str,
    pub places: &'static [Place],
    pub operators: &'static [&'static str],
    pub values: Values,
    /// A policy has at most one constraint that settles this.
    pub settles: Option<&'static str>,
    pub known_to: KnownTo,
    /// Where that is not the profile's own. The first is the one to recommend.
    namespaces: &'static [&'static str],
}

pub const INDUSTRY_CORE: &str = "cx.core.industrycore:1";
pub const REGISTRY: &str = "cx.core.digitalTwinRegistry:1";
pub const GOVERNANCE: &str = "DataExchangeGovernance:1.0";

const EQ: &[&str] = &["eq"];
const ANY_OF: &[&str] = &["isAnyOf"];
const ALL_OF: &[&str] = &["isAllOf"];
const ANY_OR_NONE: &[&str] = &["isAnyOf", "isNoneOf"];
const ORDER: &[&str] = &["gteq", "gt", "lteq", "lt", "eq", "neq"];
const SETS: &[&str] =
    &["eq", "neq", "isAnyOf", "isNoneOf", "isAllOf", "isPartOf", "isA", "hasPart"];

const EITHER: &[Place] = &[Access, Permission];
const ALLOW_OR_FORBID: &[Place] = &[Permission, Prohibition];

const ACTIVE: Values = Values::OneOf(&["active"]);
const ANY_TEXT: Values = Values::Text(&[]);
const PURPOSES: Values = Values::Text(&[
    INDUSTRY_CORE,
    REGISTRY,
    "cx.core.qualityNotifications:1",
    "cx.core.legalRequirementForThirdparty:1",
]);
const REGIONS: Values = Values::OneOf(&[
    "cx.region.all:1",
    "cx.region.europe:1",
    "cx.region.northAmerica:1",
    "cx.region.southAmerica:1",
    "cx.region.africa:1",
    "cx.region.asia:1",
    "cx.region.oceania:1",
    "cx.region.antarctica:1",
]);

const WARRANTY_END: &str = "the end of the warranty";
const USAGE_END: &str = "the end of use";
const PROVISION_END: &str = "the end of provision";

#[rustfmt::skip]
static OPERANDS_2025: &[Operand] = &[
    row("FrameworkAgreement", EQ, Values::OneOf(&[GOVERNANCE]), "The framework that the partner has signed.").only(EITHER),
    row("Membership", EQ, ACTIVE, "The partner is a member of Catena-X.").only(EITHER),
    row("BusinessPartnerNumber", ANY_OR_NONE, Values::Bpnl, "The partners who see the offer, or do not.").only(&[Access]),
    row("BusinessPartnerGroup", ANY_OR_NONE, ANY_TEXT, "The same, by groups that the connector keeps.").only(&[Access]),
    row("inForceDate", ORDER, ANY_TEXT, "When the policy holds.").only(&[Access]).known_to(KnownTo::Connector).under(&[EDC]),
    row("UsagePurpose", ANY_OF, PURPOSES, "What the data may be used for."),
    row("ContractReference", ALL_OF, ANY_TEXT, "Contracts between the two parties."),
    row("Precedence", EQ, Values::OneOf(&["cx.precedence.contractReference:1", "cx.precedence.rcAgreement:1"]), "Which wins, the referenced contract or this agreement."),
    row("AffiliatesBpnl", ANY_OF, Values::Bpnl, "The consumer's affiliates, by number.").only(ALLOW_OR_FORBID),
    row("AffiliatesRegion", ANY_OF, REGIONS, "The consumer's affiliates, by region.").only(ALLOW_OR_FORBID),
    row("ManagedLegalEntityBpnl", ANY_OF, Values::Bpnl, "Companies that the consumer acts for, by number.").known_to(KnownTo::Profile),
    row("ManagedLegalEntityRegion", ANY_OF, REGIONS, "Companies that the consumer acts for, by region.").known_to(KnownTo::Profile),
    row("ConfidentialInformationMeasures", EQ, Values::OneOf(&["cx.confidentiality.measures:1"]), "The consumer protects confidential information."),
    row("ConfidentialInformationSharing", ANY_OF, Values::OneOf(&["cx.sharing.affiliates:1", "cx.sharing.managedLegalEntity:1"]), "Who else may get confidential information."),
    row("ContractTermination", EQ, Values::OneOf(&["cx.data.deletion:1", "cx.data.keeping:1"]), "What becomes of the data when the contract ends."),
    row("DataFrequency", EQ, Values::OneOf(&["cx.dataFrequency.once:1", "cx.dataFrequency.unlimited:1"]), "How often the data may be fetched."),
    row("DataUsageEndDate", EQ, Values::Moment, "Use ends at this time.").settles(USAGE_END),
    row("DataUsageEndDefinition", EQ, Values::OneOf(&["cx.dataUsageEnd.unlimited:1"]), "Use has no end.").settles(USAGE_END),
    row("DataUsageEndDurationDays", EQ, Values::Count, "Use ends after so many days.").settles(USAGE_END),
    row("ExclusiveUsage", EQ, Values::OneOf(&["cx.exclusiveUsage.dataConsumer:1"]), "Only the consumer may use the data."),
    row("JurisdictionLocation", EQ, ANY_TEXT, "The place of jurisdiction, by name."),
    row("JurisdictionLocationReference", EQ, Values::OneOf(&["cx.location.dataConsumer:1", "cx.location.contractReference:1"]), "The place of jurisdiction, by reference."),
    row("Liability", EQ, Values::OneOf(&["cx.grossNegligence:1", "cx.slightNegligence:1"]), "What the provider is liable for."),
    row("VersionChanges", EQ, Values::OneOf(&["cx.versionChanges.minor:1", "cx.versionChanges.major:1"]), "Which new versions the agreement covers."),
    row("Warranty", EQ, Values::OneOf(&["cx.warranty.none:1", "cx.warranty.contractReference:1", "cx.warranty.dataQualityIssues:1"]), "What the provider warrants."),
    row("WarrantyDefinition", EQ, Values::OneOf(&["cx.warranty.contractEndDate:1"]), "The warranty ends with the contract.").settles(WARRANTY_END),
    row("WarrantyDurationMonths", EQ, Values::Count, "The warranty ends after so many months.").settles(WARRANTY_END),
    row("UsageRestriction", ALL_OF, Values::OneOf(&["cx.thirdParty.forbidden:1", "cx.manipulation.forbidden:1", "cx.derivations.forbidden:1", "cx.extraordinaryAnalytics.forbidden:1", "cx.dataProviderRemoval.forbidden:1"]), "What the consumer must not do.").only(&[Prohibition]),
    row("DataProvisioningEndDate", EQ, Values::Moment, "The data is provided until this time.").only(&[Obligation]).settles(PROVISION_END),
    row("DataProvisioningEndDurationDays", EQ, Values::Count, "The data is provided for so many days.").only(&[Obligation]).settles(PROVISION_END),
];

#[rustfmt::skip]
static OPERANDS_2405: &[Operand] = &[
    row("FrameworkAgreement", EQ, Values::OneOf(&[GOVERNANCE, "Traceability:1.0", "Pcf:1.0", "Quality:1.0", "CircularEconomy:1.0", "DemandCapacity:1.0", "Puris:1.0", "BusinessPartner:1.0", "BehavioralTwin:1.0"]), "The framework that the partner has signed.").only(EITHER),
    row("Membership", EQ, ACTIVE, "The partner is a member of Catena-X.").only(EITHER),
    row("BusinessPartnerNumber", SETS, Values::Bpnl, "The partners who get the offer, or do not.").only(EITHER).known_to(KnownTo::Connector).under(&[TRACTUS_X, EDC]),
    row("BusinessPartnerGroup", SETS, ANY_TEXT, "The same, by groups that the connector keeps.").only(EITHER).known_to(KnownTo::Connector).under(&[TRACTUS_X]),
    row("inForceDate", ORDER, ANY_TEXT, "When the policy holds.").only(EITHER).known_to(KnownTo::Connector).under(&[EDC]),
    row("UsagePurpose", EQ, PURPOSES, "What the data may be used for."),
    row("ContractReference", EQ, ANY_TEXT, "A contract between the two parties."),
];

/// An operand of a usage policy's permission, unless the row goes on to say otherwise.
const fn row(
    name: &'static str,
    operators: &'static [&'static str],
    values: Values,
    about: &'static str,
) -> Operand {
    let (places, known_to) = (&[Permission], KnownTo::Both);
    Operand { name, about, places, operators, values, settles: None, known_to, namespaces: &[] }
}

impl Operand {
    const fn only(self, places: &'static [Place]) -> Self {
        Self { places, ..self }
    }

    const fn settles(self, matter: &'static str) -> Self {
        Self { settles: Some(matter), ..self }
    }

    const fn known_to(self, known_to: KnownTo) -> Self {
        Self { known_to, ..self }
    }

    const fn under(self, namespaces: &'static [&'static str]) -> Self {
        Self { namespaces, ..self }
    }

    /// Its name as policies of a profile usually write it.
    pub fn written(&self, profile: Profile) -> String {
        match self.namespaces(profile)[0] {
            PROFILE_2405 => format!("cx-policy:{}", self.name),
            TRACTUS_X => format!("tx:{}", self.name),
            _ => self.name.to_owned(),
        }
    }

    pub fn namespaces(&self, profile: Profile) -> &'static [&'static str] {
        match (self.namespaces, profile) {
            ([], Profile::V24_05) => &[PROFILE_2405],
            ([], Profile::V2025_9) => &[PROFILE_2025],
            (own, _) => own,
        }
    }
}

impl Profile {
    pub const ALL: [Self; 2] = [Self::V2025_9, Self::V24_05];

    pub fn name(self) -> &'static str {
        match self {
            Self::V24_05 => "24.05",
            Self::V2025_9 => "2025/9",
        }
    }

    pub fn operands(self) -> &'static [Operand] {
        match self {
            Self::V24_05 => OPERANDS_2405,
            Self::V2025_9 => OPERANDS_2025,
        }
    }

    pub fn operand(self, name: &str) -> Option<&'static Operand> {
        self.operands().iter().find(|operand| operand.name == name)
    }
}

impl Place {
    pub fn words(self) -> &'static str {
        match self {
            Access => "an access policy",
            Permission => "a usage policy's permission",
            Prohibition => "a prohibition",
            Obligation => "an obligation",
        }
    }
}

impl Values {
    /// The values that have a name.
    pub fn listed(self) -> &'static [&'static str] {
        match self {
            Self::OneOf(values) | Self::Text(values) => values,
            _ => &[],
        }
    }

    pub fn words(self) -> String {
        match self {
            Self::OneOf(values) => crate::words::join(values, "or"),
            Self::Text(_) => "a text".to_owned(),
            Self::Bpnl => "a BPNL".to_owned(),
            Self::Moment => {
                "a time in whole seconds with a zone, such as 2030-12-31T23:59:59Z".to_owned()
            }
            Self::Count => "a whole number from 1".to_owned(),
        }
    }
}

/// Whether an operator compares with a list of values.
pub fn takes_list(operator: &str) -> bool {
    !ORDER.contains(&operator)
}
