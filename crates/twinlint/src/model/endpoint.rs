//! Where a submodel is served: its address, and the connector asset that guards it (CX-0002).

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::families::SUBMODEL_DESCRIPTOR;
use super::value::{bpn, uuid};
use crate::error::{Error, ErrorCode};
use crate::json::Json;
use crate::words::quote;

pub const INTERFACES: &[&str] = &["SUBMODEL-3.0", "SUBMODEL-3.1", "SUBMODEL-VALUE-3.1"];

/// Whether consumers append `/$value`, so that the address must end in `/submodel`.
pub fn wants_suffix(interface: &str) -> bool {
    matches!(interface, "SUBMODEL-3.0" | "SUBMODEL-3.1")
}

pub fn is_url(text: &str) -> bool {
    let rest = text.strip_prefix("https://").or(text.strip_prefix("http://")).unwrap_or_default();
    rest.starts_with(|first: char| first.is_alphanumeric() || first == '[')
        && !rest.contains(|character: char| character <= ' ' || "<>{}\"".contains(character))
}

/// Refuses options from which no endpoint could be made that partners can call.
pub fn check_options(
    href: Option<&str>,
    dsp_endpoint: Option<&str>,
    asset_id: Option<&str>,
) -> Result<(), Error> {
    const NO_URL: &str = "is not an HTTP URL";
    let refuse = |name: &str, value: &str, why: &str| {
        Err(Error::new(ErrorCode::InvalidOption, format!("{name} {} {why}", quote(value))))
    };
    match (href, dsp_endpoint, asset_id) {
        (Some(href), ..) if !is_url(href) => refuse("href", href, NO_URL),
        (Some(href), ..) if href.contains(['?', '#']) && !is_whole(href) => refuse(
            "href",
            href,
            "has a query or a fragment, but consumers append /$value to a submodel's address; \
             put parameters into the asset's data address",
        ),
        (_, Some(address), _) if !is_url(address) => refuse("dspEndpoint", address, NO_URL),
        (_, Some(address), _) if address.contains(';') => {
            refuse("dspEndpoint", address, "has a semicolon, which would end it")
        }
        (.., Some(asset)) if !is_asset_id(asset) => {
            refuse("assetId", asset, "is blank, or has a semicolon, which would end it")
        }
        _ => Ok(()),
    }
}

fn is_asset_id(text: &str) -> bool {
    !text.trim().is_empty() && !text.contains(';')
}

/// Whether an address is a submodel's own, and not the data plane's.
pub fn is_whole(base: &str) -> bool {
    base.trim_end_matches('/').ends_with("/submodel")
}

/// A submodel's address below a `base` that [`check_options`] has passed.
pub fn href(base: &str, global_id: &str, id_short: &str) -> String {
    const SEGMENT: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b':');
    let encode = |segment| utf8_percent_encode(segment, SEGMENT);
    match base.trim_end_matches('/') {
        whole if is_whole(whole) => whole.to_owned(),
        base => format!("{base}/{}/{}/submodel", encode(global_id), encode(id_short)),
    }
}

/// The asset's ID that the Traceability KIT suggests.
pub fn default_asset(shell_id: &str, submodel_id: &str) -> String {
    format!("{shell_id}-{submodel_id}")
}

pub fn body(asset: &str, dsp_endpoint: &str) -> String {
    format!("id={asset};dspEndpoint={dsp_endpoint}")
}

/// The value of `id` or `dspEndpoint` in a `subprotocolBody`.
pub fn parameter<'a>(body: &'a str, name: &str) -> Option<&'a str> {
    let mut pairs = body.split(';').filter_map(|part| part.split_once('='));
    pairs.find(|(key, value)| *key == name && !value.is_empty()).map(|(_, value)| value)
}

/// An entry of `endpoints`.
pub fn endpoint(href: &str, body: &str) -> Json {
    // The example has the values that CX-0002 fixes.
    let mut example = SUBMODEL_DESCRIPTOR.newest().example();
    let mut endpoint = example.at("/endpoints/0").map_or(Json::Null, |found| found.clone());
    endpoint.put("/protocolInformation/href", Some(href.into()));
    endpoint.put("/protocolInformation/subprotocolBody", Some(body.into()));
    endpoint
}

/// Before AAS 3.0, an address was `CONNECTOR/BPNL/ASSET/submodel`. Where the BPNL is left out, only
/// an ID made of two UUIDs is surely an asset's.
pub fn asset_in_address(address: &str) -> Option<String> {
    let path = address.split(['?', '#']).next()?;
    let mut segments = path[..path.rfind("/submodel")?].rsplit('/');
    let asset = percent_decode_str(segments.next()?).decode_utf8().ok()?.into_owned();
    let before = segments.next()?;
    let bare = asset.replace(uuid::URN, "");
    let is_pair = bare.split_at_checked(36).is_some_and(|(shell, rest)| {
        uuid::is_uuid(shell) && rest.strip_prefix('-').is_some_and(uuid::is_uuid)
    });
    ((is_pair || bpn::is_bpnl(before)) && is_asset_id(&asset)).then_some(asset)
}
