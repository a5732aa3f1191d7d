//! Builds a policy definition for the connector's management API v3.

use serde::Deserialize;

use super::connector::{bad_option, distinct, identifier};
use super::support::checked;
use crate::error::Error;
use crate::json::Json;
use crate::model::families::POLICY;
use crate::model::namespaces::{
    CONTEXT_2025, EDC, ODRL_CONTEXT_2025, ODRL_CONTEXT_W3C, PROFILE_2025, PROFILE_2405, TRACTUS_X,
};
use crate::model::policy::{GOVERNANCE, INDUSTRY_CORE, PolicyKind, Profile};
use crate::model::value::bpn::bpnl;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct PolicyOptions {
    /// What contract definitions call it.
    pub id: String,
    pub kind: PolicyKind,
    /// For access: the BPNLs of the partners who see the offer.
    #[cfg_attr(feature = "typescript", ts(type = "readonly string[]", optional))]
    pub partners: Option<Vec<String>>,
    /// For access, in place of `partners`: every member of Catena-X sees the offer.
    pub all_members: Option<bool>,
    /// For usage. By default `cx.core.industrycore:1`.
    #[cfg_attr(feature = "typescript", ts(type = "readonly string[]", optional))]
    pub purposes: Option<Vec<String>>,
    /// By default `2025/9`.
    pub profile: Option<Profile>,
}

pub fn policy(options: &PolicyOptions) -> Result<Json, Error> {
    let (id, profile) = (identifier("id", &options.id)?, options.profile.unwrap_or_default());
    let (action, constraints) = match (options.kind, profile) {
        (PolicyKind::Access, Profile::V2025_9) => ("access", access(options, profile)?),
        (PolicyKind::Access, Profile::V24_05) => ("use", access(options, profile)?),
        (PolicyKind::Usage, _) => ("use", usage(options, profile)?),
    };
    let (context, profile_iri) = match profile {
        Profile::V2025_9 => {
            let own = Json::object([("@vocab", EDC.into())]);
            (vec![ODRL_CONTEXT_2025.into(), CONTEXT_2025.into(), own], PROFILE_2025)
        }
        Profile::V24_05 => {
            let own = [("@vocab", EDC), ("cx-policy", PROFILE_2405), ("tx", TRACTUS_X)];
            let own = Json::object(own.map(|(prefix, iri)| (prefix, iri.into())));
            (vec![ODRL_CONTEXT_W3C.into(), own], "cx-policy:profile2405")
        }
    };
    let constraint = Json::Array(vec![joined("and", constraints)]);
    let permission = Json::object([("action", action.into()), ("constraint", constraint)]);
    let body = Json::object([
        ("@type", "Set".into()),
        // The connector's schema wants one here too, and JSON-LD would merge two nodes of one ID.
        ("@id", format!("{id}-policy").as_str().into()),
        ("profile", profile_iri.into()),
        ("permission", Json::Array(vec![permission])),
    ]);
    let definition = Json::object([
        ("@context", Json::Array(context)),
        ("@type", "PolicyDefinition".into()),
        ("@id", id.into()),
        ("policy", body),
    ]);
    checked(definition, &POLICY)
}

fn access(options: &PolicyOptions, profile: Profile) -> Result<Vec<Json>, Error> {
    if options.purposes.is_some() {
        return Err(bad_option("an access policy has no purposes; give them to the usage policy"));
    }
    let partners = distinct(options.partners.as_deref().unwrap_or_default());
    if partners.is_empty() != (options.all_members == Some(true)) {
        return Err(bad_option("an access policy needs either partners or allMembers"));
    }
    partners.iter().try_for_each(|partner| bpnl("partners", partner).map(drop))?;
    let mut constraints = vec![equals(profile, "Membership", "active")];
    if !partners.is_empty() {
        constraints.push(any_of(profile, "BusinessPartnerNumber", &partners));
    }
    Ok(constraints)
}

fn usage(options: &PolicyOptions, profile: Profile) -> Result<Vec<Json>, Error> {
    if options.partners.is_some() || options.all_members == Some(true) {
        return Err(bad_option("a usage policy names no partners; give them to the access policy"));
    }
    let purposes = options.purposes.as_deref().map_or(vec![INDUSTRY_CORE], distinct);
    if purposes.is_empty() || purposes.iter().any(|purpose| purpose.trim().is_empty()) {
        return Err(bad_option("a usage policy needs at least one purpose, and none may be blank"));
    }
    let mut constraints = vec![equals(profile, "FrameworkAgreement", GOVERNANCE)];
    match profile {
        Profile::V2025_9 => constraints.push(any_of(profile, "UsagePurpose", &purposes)),
        Profile::V24_05 => {
            constraints.extend(purposes.iter().map(|text| equals(profile, "UsagePurpose", text)))
        }
    }
    Ok(constraints)
}

fn comparison(profile: Profile, name: &str, operator: &str, right: Json) -> Json {
    let left = profile.operand(name).map(|operand| operand.written(profile)).unwrap_or_default();
    Json::object([
        ("leftOperand", left.as_str().into()),
        ("operator", operator.into()),
        ("rightOperand", right),
    ])
}

fn equals(profile: Profile, name: &str, value: &str) -> Json {
    comparison(profile, name, "eq", value.into())
}

/// Profile 24.05 compares with `eq` alone.
fn any_of(profile: Profile, name: &str, values: &[&str]) -> Json {
    match profile {
        Profile::V2025_9 => {
            comparison(profile, name, "isAnyOf", values.iter().copied().map(Json::from).collect())
        }
        Profile::V24_05 => {
            joined("or", values.iter().map(|value| equals(profile, name, value)).collect())
        }
    }
}

fn joined(logic: &str, mut constraints: Vec<Json>) -> Json {
    match constraints.len() {
        1 => constraints.remove(0),
        _ => Json::object([(logic, Json::Array(constraints))]),
    }
}
