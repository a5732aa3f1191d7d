//! The table of constraints, as the reference lists it.

use serde::Serialize;

use super::operands::{KnownTo, Operand, Place, Profile, Values};

/// A constraint as `constraints()` lists it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ConstraintInfo {
    pub profile: Profile,
    /// The `leftOperand`, without a prefix.
    pub name: &'static str,
    pub summary: &'static str,
    /// `access` is an access policy. The others are the sections of a usage policy.
    #[cfg_attr(feature = "typescript", ts(inline))]
    pub places: Vec<Place>,
    pub operators: Vec<&'static str>,
    /// What may stand on the right, in words.
    pub expected: String,
    /// The only values that it takes, if they are listed.
    pub values: Option<Vec<&'static str>>,
    /// The constraints that cannot stand beside it.
    pub excludes: Vec<&'static str>,
    /// Where the profile and the Tractus-X connector differ about it.
    pub note: Option<&'static str>,
}

/// Those of profile 2025/9, then those of 24.05.
pub fn constraints() -> Vec<ConstraintInfo> {
    let of = |profile: Profile| profile.operands().iter().map(move |row| info(profile, row));
    Profile::ALL.into_iter().flat_map(of).collect()
}

fn info(profile: Profile, operand: &Operand) -> ConstraintInfo {
    let is_rival = |other: &&Operand| {
        other.settles.is_some() && other.settles == operand.settles && other.name != operand.name
    };
    ConstraintInfo {
        profile,
        name: operand.name,
        summary: operand.about,
        places: operand.places.to_vec(),
        operators: operand.operators.to_vec(),
        expected: operand.values.words(),
        values: matches!(operand.values, Values::OneOf(_))
            .then(|| operand.values.listed().to_vec()),
        excludes: profile.operands().iter().filter(is_rival).map(|other| other.name).collect(),
        note: match (operand.known_to, operand.values) {
            (KnownTo::Profile, _) => Some("The connector does not know it."),
            (KnownTo::Connector, _) => Some("Only the connector knows it."),
            (_, Values::Count) => Some("The connector wants a text, and the profile a number."),
            _ => None,
        },
    }
}
