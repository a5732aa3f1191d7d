//! The options of a conversion, as given and as checked.

use std::collections::HashMap;

use serde::Deserialize;

use super::node::Node;
use crate::error::{Error, ErrorCode};
use crate::json::Json;
use crate::model::value::date::DateOrder;
use crate::model::value::zone::{TimeZone, ZoneRules};
use crate::model::value::{Moment, bpn, uuid};
use crate::model::{Named, Release, endpoint, resolve_in};
use crate::words::quote;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(optional_fields, rename = "ConvertSettings")
)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ConvertOptions {
    /// The input's model. Without it, the model is detected.
    pub from: Option<String>,
    /// A model, or `latest`. Without it, the version that the standards demand.
    pub to: Option<String>,
    /// With `false`, what would be assumed is reported as missing.
    pub assume: Option<bool>,
    /// `Z` or such as `+01:00`, for times that have no zone and need one.
    pub utc_offset: Option<String>,
    /// An IANA name such as `Europe/Berlin`, in place of `utcOffset`: it knows summer time.
    pub time_zone: Option<String>,
    /// Settles dates that have two readings, such as `04/02/2022`.
    pub date_order: Option<DateOrder>,
    /// For links without a partner: one BPNL, or a BPNL for each linked part's Catena-X ID.
    #[cfg_attr(feature = "typescript", ts(type = "string | Record<string, string>", optional))]
    pub business_partner: Option<Json>,
    /// The name of the scheme under which an old `classification` is filed.
    pub classification_standard: Option<String>,
    /// In descriptors, name the current models. Only for when the payloads are converted too.
    pub update_semantic_ids: Option<bool>,
    /// As for `shellDescriptor`, for submodels whose address is old or absent.
    pub href: Option<String>,
    /// As for `shellDescriptor`, for submodels that do not name their connector.
    pub dsp_endpoint: Option<String>,
    /// The connector asset that offers those. By default the one in the old address.
    pub asset_id: Option<String>,
    /// For inputs with many documents: put one that is not `ok` in as far as it got.
    pub partial: Option<bool>,
    /// Values for `missing` entries, by their path.
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, unknown>", optional))]
    pub values: Option<Json>,
    /// For inputs with many documents: whether there is one on each line. Without it, the text shows.
    pub ndjson: Option<bool>,
    /// The release of the standards whose models are the target. By default 24.05.
    pub release: Option<Release>,
}

#[derive(Clone, Copy)]
pub enum Target {
    Mandatory(Release),
    Latest(Release),
    Named(Named),
}

/// Where times without a zone were taken.
pub enum Zone {
    Fixed(String),
    Named(TimeZone),
}

pub struct Plan {
    pub release: Release,
    pub from: Option<Named>,
    pub to: Target,
    pub assume: bool,
    pub zone: Option<Zone>,
    pub date_order: Option<DateOrder>,
    pub href: Option<String>,
    pub dsp_endpoint: Option<String>,
    pub asset_id: Option<String>,
    pub any_partner: Option<String>,
    /// By [`uuid::key`].
    pub partners: HashMap<String, String>,
    pub classification_standard: Option<String>,
    pub update_semantic_ids: bool,
    pub partial: bool,
    pub values: Vec<(String, Json)>,
    pub ndjson: Option<bool>,
}

fn invalid(message: String) -> Error {
    Error::new(ErrorCode::InvalidOption, message)
}

impl Plan {
    pub fn new(options: ConvertOptions, zones: ZoneRules) -> Result<Self, Error> {
        endpoint::check_options(
            options.href.as_deref(),
            options.dsp_endpoint.as_deref(),
            options.asset_id.as_deref(),
        )?;
        if options.classification_standard.as_deref().is_some_and(|name| name.trim().is_empty()) {
            return Err(invalid("classificationStandard is blank".to_owned()));
        }
        let (any_partner, partners) = match options.business_partner {
            None => (None, HashMap::new()),
            Some(Json::Object(by_part)) => {
                let entries =
                    by_part.iter().map(|(id, partner)| Ok((part_key(id)?, bpnl(partner)?)));
                (None, entries.collect::<Result<_, Error>>()?)
            }
            Some(partner) => (Some(bpnl(&partner)?), HashMap::new()),
        };
        let values = match options.values {
            None => Vec::new(),
            Some(Json::Object(values)) => values,
            Some(_) => {
                return Err(invalid("values must be an object, with paths as its keys".to_owned()));
            }
        };
        let release = options.release.unwrap_or_default();
        let resolve = |name| resolve_in(name, release);
        Ok(Self {
            release,
            from: options.from.as_deref().map(resolve).transpose()?,
            to: match options.to.as_deref() {
                None => Target::Mandatory(release),
                Some("latest") => Target::Latest(release),
                Some(name) => Target::Named(resolve(name)?),
            },
            assume: options.assume != Some(false),
            zone: zone(options.utc_offset, options.time_zone, zones)?,
            date_order: options.date_order,
            href: options.href,
            dsp_endpoint: options.dsp_endpoint,
            asset_id: options.asset_id,
            any_partner,
            partners,
            classification_standard: options.classification_standard,
            update_semantic_ids: options.update_semantic_ids == Some(true),
            partial: options.partial == Some(true),
            values,
            ndjson: options.ndjson,
        })
    }

    /// A value that rests on an assumption, unless the options forbid those.
    pub fn assuming<'a>(&self, assumption: &str, value: impl Into<Json>) -> Option<Node<'a>> {
        let reason = format!("the input does not say; assumed that {assumption}");
        self.assume.then(|| Node::assumed(value, reason))
    }
}

fn zone(
    offset: Option<String>,
    name: Option<String>,
    zones: ZoneRules,
) -> Result<Option<Zone>, Error> {
    match (offset, name) {
        (None, None) => Ok(None),
        (Some(_), Some(_)) => Err(invalid("give timeZone or utcOffset, not both".to_owned())),
        (Some(offset), None) if Moment::is_zone(&offset) => Ok(Some(Zone::Fixed(offset))),
        (Some(offset), None) => Err(invalid(format!(
            "utcOffset is {}; give Z, or an offset such as +01:00",
            quote(&offset)
        ))),
        (None, Some(name)) => match TimeZone::new(&name, zones) {
            Some(zone) => Ok(Some(Zone::Named(zone))),
            None => Err(invalid(format!(
                "timeZone {} is not known; give an IANA name, such as Europe/Berlin",
                quote(&name)
            ))),
        },
    }
}

fn part_key(id: &str) -> Result<String, Error> {
    let key = Some(uuid::key(id)).filter(|key| uuid::is_uuid(key));
    key.ok_or_else(|| {
        invalid(format!("businessPartner has the key {}, which is no Catena-X ID", quote(id)))
    })
}

fn bpnl(partner: &Json) -> Result<String, Error> {
    match partner.as_str() {
        Some(number) if bpn::is_bpnl(number) => Ok(number.to_owned()),
        Some(other) => Err(invalid(format!(
            "businessPartner {} {}",
            quote(other),
            bpn::complaint(other, "BPNL")
        ))),
        None => Err(invalid(
            "businessPartner must be a BPNL, or an object of BPNLs by Catena-X ID".to_owned(),
        )),
    }
}
