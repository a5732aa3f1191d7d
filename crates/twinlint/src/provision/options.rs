//! The options of a run, as given and as checked.

use std::collections::{BTreeSet, HashMap};

use serde::Deserialize;

use super::gaps::Gaps;
use crate::audit::AuditOptions;
use crate::convert::ConvertOptions;
use crate::error::{Error, ErrorCode};
use crate::identity::asset_ids::partners;
use crate::json::Json;
use crate::model::policy::Profile;
use crate::model::value::date::DateOrder;
use crate::model::value::{bpn, uuid};
use crate::model::{Release, endpoint};
use crate::rules::Level;
use crate::words::quote;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(optional_fields, rename = "ProvisionSettings")
)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ProvisionOptions {
    /// The address of the connector's data plane, which partners call.
    pub href: Option<String>,
    /// The connector's address for negotiations.
    pub dsp_endpoint: Option<String>,
    /// Where the data plane finds the payloads: at `backend/CATENA_X_ID/ID_SHORT/submodel`.
    pub backend: Option<String>,
    /// Whose set this is. By default the one manufacturer that the input names.
    pub manufacturer_id: Option<String>,
    /// The customers of parts that have no twin, and no usage that names any.
    #[cfg_attr(feature = "typescript", ts(type = "string | readonly string[]", optional))]
    pub visible_to: Option<Json>,
    /// A twin that names no customer is shown to those of its usage, or of `visibleTo`.
    pub share_hidden: Option<bool>,
    /// The registry's address. With it, the registry is offered to the customers too.
    pub registry: Option<String>,
    /// What an asset stands for. By default `aspect`.
    pub assets: Option<AssetScope>,
    /// One specific asset ID names all its partners, in place of one entry for each.
    pub join_partners: Option<bool>,
    /// Of the policies.
    pub profile: Option<Profile>,
    /// Leaves out what the earlier output has and the input has not.
    pub prune: Option<bool>,
    /// Builds a set whose audit has warnings.
    pub allow_warnings: Option<bool>,
    /// The level of single rules in the audit, by id.
    pub rules: Option<HashMap<String, Level>>,
    /// Which model versions are mandatory.
    pub release: Option<Release>,
    /// As for `intrinsicId`.
    pub separator: Option<String>,
    /// As for `convert`, like all that follow.
    pub assume: Option<bool>,
    pub utc_offset: Option<String>,
    pub time_zone: Option<String>,
    pub date_order: Option<DateOrder>,
    #[cfg_attr(feature = "typescript", ts(type = "string | Record<string, string>", optional))]
    pub business_partner: Option<Json>,
    pub classification_standard: Option<String>,
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, unknown>", optional))]
    pub values: Option<Json>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum AssetScope {
    /// One aspect of all parts that have the same customers.
    #[default]
    Aspect,
    /// One submodel of one part: the KIT's option 1.
    Submodel,
}

/// BPNLs.
pub type Partners = BTreeSet<String>;

pub struct Plan {
    pub href: String,
    pub dsp_endpoint: String,
    pub backend: String,
    pub registry: Option<String>,
    pub manufacturer_id: Option<String>,
    /// Whom the `businessPartner` option names for single parts, by [`uuid::key`].
    pub makers: HashMap<String, String>,
    pub visible_to: Partners,
    pub share_hidden: bool,
    pub assets: AssetScope,
    pub join_partners: bool,
    pub profile: Option<Profile>,
    pub prune: bool,
    pub release: Release,
    pub separator: Option<String>,
}

/// Stands in for an address that is missing, so that the run can find all else that is.
const STAND_IN: &str = "https://missing.invalid";

impl ProvisionOptions {
    pub(super) fn for_conversion(&self) -> ConvertOptions {
        let own = self.clone();
        ConvertOptions {
            release: own.release,
            assume: own.assume,
            utc_offset: own.utc_offset,
            time_zone: own.time_zone,
            date_order: own.date_order,
            business_partner: own.business_partner,
            classification_standard: own.classification_standard,
            values: own.values,
            ..ConvertOptions::default()
        }
    }

    pub(super) fn for_audit(&self) -> AuditOptions {
        AuditOptions {
            complete: Some(true),
            strict: Some(self.allow_warnings != Some(true)),
            rules: self.rules.clone(),
            release: self.release,
        }
    }
}

impl Plan {
    pub fn new(options: ProvisionOptions, gaps: &mut Gaps) -> Result<Self, Error> {
        endpoint::check_options(options.href.as_deref(), options.dsp_endpoint.as_deref(), None)?;
        for (name, address) in [
            ("href", &options.href),
            ("backend", &options.backend),
            ("registry", &options.registry),
        ] {
            address.as_deref().map(|address| check_base(name, address)).transpose()?;
        }
        options.manufacturer_id.as_deref().map(|id| bpn::bpnl("manufacturerId", id)).transpose()?;
        let mut needed = |option, address: Option<String>, message: &str| {
            address.unwrap_or_else(|| {
                gaps.ask(Some(option), message.to_owned(), Vec::new());
                STAND_IN.to_owned()
            })
        };
        let by_part = match &options.business_partner {
            Some(Json::Object(by_part)) => by_part.as_slice(),
            _ => &[],
        };
        let maker =
            |(id, maker): &(String, Json)| Some((uuid::key(id), maker.as_str()?.to_owned()));
        let base = |address: String| address.trim_end_matches('/').to_owned();
        Ok(Self {
            href: base(needed("href", options.href, "twins need the address of the data plane")),
            dsp_endpoint: needed(
                "dspEndpoint",
                options.dsp_endpoint,
                "twins need the connector's address for negotiations",
            ),
            backend: base(needed(
                "backend",
                options.backend,
                "assets need the address of the service that has the payloads",
            )),
            registry: options.registry,
            manufacturer_id: options.manufacturer_id,
            makers: by_part.iter().filter_map(maker).collect(),
            visible_to: partners(options.visible_to.as_ref())?
                .into_iter()
                .map(Into::into)
                .collect(),
            share_hidden: options.share_hidden == Some(true),
            assets: options.assets.unwrap_or_default(),
            join_partners: options.join_partners == Some(true),
            profile: options.profile,
            prune: options.prune == Some(true),
            release: options.release.unwrap_or_default(),
            separator: options.separator,
        })
    }
}

/// An address to which paths are appended.
fn check_base(name: &str, address: &str) -> Result<(), Error> {
    if address.split('/').nth(2).is_some_and(|host| host.contains('@')) {
        let message = format!("{name} has a user or a password, and no secret is written out");
        return Err(Error::new(ErrorCode::InvalidOption, message));
    }
    let complaint = if !endpoint::is_url(address) {
        "is not an HTTP URL"
    } else if address.contains(['?', '#']) {
        "has a query or a fragment, but paths are appended to it"
    } else if endpoint::is_whole(address) {
        "ends in /submodel, but has to serve many; leave that out"
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorCode::InvalidOption, format!("{name} {} {complaint}", quote(address))))
}
