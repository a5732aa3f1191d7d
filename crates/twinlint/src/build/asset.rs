//! Builds an asset for the connector's management API v3.

use serde::Deserialize;

use super::connector::{bad_option, identifier};
use super::support::checked;
use crate::error::Error;
use crate::json::Json;
use crate::model::asset::{AssetKind, HTTP_DATA};
use crate::model::endpoint::is_url;
use crate::model::families::ASSET;
use crate::model::namespaces::{COMMON, DUBLIN_CORE, EDC, SEMANTICS, TAXONOMY};
use crate::model::{Release, resolve_in};

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct AssetOptions {
    /// What twins and contract definitions call it.
    pub id: String,
    /// By default `submodel`.
    pub kind: Option<AssetKind>,
    /// The backend that the connector calls. It may hold neither a password nor a query.
    pub base_url: String,
    /// For a submodel: an aspect model's URN, or a name such as `SerialPart`.
    pub semantic_id: Option<String>,
    /// Which version such a name means. By default 24.05.
    pub release: Option<Release>,
    /// A note that partners see in the catalogue.
    pub description: Option<String>,
}

pub fn asset(options: &AssetOptions) -> Result<Json, Error> {
    let kind = options.kind.unwrap_or_default();
    let link = |iri: &str| Json::object([("@id", iri.into())]);
    let mut context = Json::object([
        ("@vocab", EDC.into()),
        ("dct", DUBLIN_CORE.into()),
        ("cx-taxo", TAXONOMY.into()),
        ("cx-common", COMMON.into()),
    ]);
    let mut properties = Json::object([
        ("dct:type", link(&format!("cx-taxo:{}", kind.type_name()))),
        ("cx-common:version", if kind == AssetKind::Push { "2.0" } else { "3.0" }.into()),
    ]);
    match (kind, &options.semantic_id) {
        (AssetKind::Submodel, Some(name)) => {
            context.put("/aas-semantics", Some(SEMANTICS.into()));
            properties
                .put("/aas-semantics:semanticId", Some(link(&aspect_urn(name, options.release)?)));
        }
        (AssetKind::Submodel, None) => {
            return Err(bad_option("a submodel's asset needs a semanticId, such as SerialPart"));
        }
        (_, Some(_)) => return Err(bad_option("only a submodel's asset has a semanticId")),
        (_, None) => {}
    }
    properties.put("/description", options.description.as_deref().map(Json::from));
    let document = Json::object([
        ("@context", context),
        ("@type", "Asset".into()),
        ("@id", asset_id(&options.id)?.into()),
        ("properties", properties),
        ("dataAddress", address(kind, &options.base_url)?),
    ]);
    checked(document, &ASSET)
}

fn asset_id(id: &str) -> Result<&str, Error> {
    if id.contains(';') {
        return Err(bad_option("id has a semicolon, so no twin's subprotocolBody could name it"));
    }
    identifier("id", id)
}

/// A URN stays as it is, since other use cases have models too.
fn aspect_urn(name: &str, release: Option<Release>) -> Result<String, Error> {
    if name.contains(':') {
        return Ok(identifier("semanticId", name)?.to_owned());
    }
    let model = resolve_in(name, release.unwrap_or_default())?.model;
    match model.family.is_aspect() {
        true => Ok(model.id()),
        false => Err(bad_option(format!("{model} is no aspect model"))),
    }
}

/// No message repeats the URL, since it may hold a secret.
fn address(kind: AssetKind, base_url: &str) -> Result<Json, Error> {
    if !is_url(base_url) {
        return Err(bad_option("baseUrl is not an HTTP URL"));
    }
    let has_user = base_url.split('/').nth(2).is_some_and(|host| host.contains('@'));
    if has_user || base_url.contains(['?', '#']) {
        return Err(bad_option(
            "baseUrl may have no user, password, query or fragment; secrets belong in the connector's vault",
        ));
    }
    let mut address = Json::object([
        ("@type", "DataAddress".into()),
        ("type", HTTP_DATA.into()),
        ("baseUrl", base_url.into()),
    ]);
    for (switch, _) in kind.proxies() {
        address.put(&format!("/{switch}"), Some("true".into()));
    }
    Ok(address)
}
