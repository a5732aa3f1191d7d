//! Builds a part's shell descriptor from its payloads.

use serde::Deserialize;

use super::Fresh;
use super::support::{checked, each_document};
use crate::error::{Error, bad_input, missing};
use crate::identity::asset_ids::{self, AssetIdOptions};
use crate::identity::part_id;
use crate::json::{Input, Json};
use crate::model::descriptor::reference;
use crate::model::families::SHELL_DESCRIPTOR;
use crate::model::value::uuid;
use crate::model::{Detection, Model, Release, Subject, descriptor, detect_in, endpoint};
use crate::words::quote;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ShellOptions {
    /// The data plane's address. Each submodel is at `href/CATENA_X_ID/ID_SHORT/submodel`. An
    /// address that ends in `/submodel` is taken as it is. It can have no query.
    pub href: String,
    /// The connector's address for negotiations.
    pub dsp_endpoint: String,
    /// The connector asset that offers the submodels. By default one each, named as in the KIT.
    pub asset_id: Option<String>,
    /// The twin's own ID. By default a new one.
    pub id: Option<String>,
    pub id_short: Option<String>,
    /// The BPNLs of the customers who may find the twin. By default the manufacturer alone.
    #[cfg_attr(feature = "typescript", ts(type = "string | readonly string[]", optional))]
    pub visible_to: Option<Json>,
    /// For a payload that names no manufacturer, as part types do not.
    pub manufacturer_id: Option<String>,
    /// As for `intrinsicId`.
    pub separator: Option<String>,
    /// One entry for each ID, which names all partners, in place of one for each ID and partner.
    /// The Tractus-X registry lets the owner find only such a twin.
    pub join_partners: Option<bool>,
    /// The release of the standards whose models the twin names. By default 24.05.
    pub release: Option<Release>,
}

/// The input holds the payloads of one part, in an array or one after another.
pub fn shell_descriptor<'a>(
    input: impl Into<Input<'a>>,
    options: &ShellOptions,
    fresh: &Fresh,
) -> Result<Json, Error> {
    let asset_id = options.asset_id.as_deref();
    endpoint::check_options(Some(&options.href), Some(&options.dsp_endpoint), asset_id)
        .map_err(|error| bad_input(error.message))?;
    let id_options = AssetIdOptions {
        manufacturer_id: options.manufacturer_id.clone(),
        separator: options.separator.clone(),
        ..Default::default()
    };
    let release = options.release.unwrap_or_default();
    let (mut global_id, mut part, mut aspects) = (None::<String>, None, Vec::new());
    each_document(input.into(), &mut |payload| {
        let detection = detect_in(payload, release).filter(|found| found.model.family.is_aspect());
        let detection = detection
            .ok_or_else(|| bad_input("a twin is built from aspect payloads, and this is none"))?;
        if let Some(id) = part_id(payload).and_then(|id| id.as_str()) {
            let first = global_id.get_or_insert_with(|| id.to_owned());
            if !uuid::same(first, id) {
                return Err(bad_input(format!(
                    "the payloads are of two parts: {} and {}",
                    quote(first),
                    quote(id)
                )));
            }
        }
        let subject = detection.model.subject();
        if subject.is_part() {
            part = Some((subject, asset_ids::pairs(payload, &id_options)?));
        }
        aspects.push(detection);
        Ok(())
    })?;
    let (kind, pairs) = part.ok_or_else(|| {
        missing("SerialPart, Batch, JustInSequencePart or PartTypeInformation among the payloads")
    })?;
    let global_id = global_id.ok_or_else(|| missing("catenaXId"))?;
    let id = options.id.clone().unwrap_or_else(|| fresh.uuid(0));
    let submodels = aspects.iter().zip(1..).map(|(detection, number)| {
        Ok(submodel(
            current_model(detection, kind, release)?,
            &fresh.uuid(number),
            [&id, &global_id],
            options,
        ))
    });
    let manufacturer = pairs[0].1.as_str().into();
    let mut shell = Json::object([("id", id.as_str().into())]);
    shell.put("/idShort", options.id_short.as_deref().map(Json::from));
    shell.put("/globalAssetId", Some(global_id.as_str().into()));
    shell.put(
        "/specificAssetIds",
        Some(asset_ids::entries(
            &pairs,
            options.visible_to.as_ref().or(Some(&manufacturer)),
            options.join_partners == Some(true),
        )?),
    );
    shell.put("/submodelDescriptors", Some(submodels.collect::<Result<_, Error>>()?));
    checked(shell, &SHELL_DESCRIPTOR)
}

/// Where as built and as planned both fit, the kind of part decides.
fn current_model(detection: &Detection, kind: Subject, release: Release) -> Result<Model, Error> {
    let mut fitting = std::iter::once(&detection.model).chain(&detection.candidates);
    let model = *fitting
        .find(|model| model.subject().twin_type() == kind.twin_type())
        .unwrap_or(&detection.model);
    if model.is_outdated_in(release) {
        return Err(bad_input(format!(
            "{model} is outdated in release {release}; convert the payload first"
        )));
    }
    Ok(model)
}

fn submodel(
    model: Model,
    id: &str,
    [shell_id, global_id]: [&str; 2],
    options: &ShellOptions,
) -> Json {
    let id_short = descriptor::id_short(&model.id()).unwrap_or_default();
    let href = endpoint::href(&options.href, global_id, &id_short);
    let asset = options.asset_id.clone().unwrap_or_else(|| endpoint::default_asset(shell_id, id));
    let endpoint = endpoint::endpoint(&href, &endpoint::body(&asset, &options.dsp_endpoint));
    Json::object([
        ("id", id.into()),
        ("idShort", id_short.as_str().into()),
        ("semanticId", reference(&model.id())),
        ("endpoints", Json::Array(vec![endpoint])),
    ])
}
