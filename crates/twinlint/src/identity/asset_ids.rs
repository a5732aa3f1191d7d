//! The specific asset IDs of a part (CX-0126 and CX-0127 §2.1.4).

use serde::Deserialize;

use super::Identifiers;
use crate::error::{Error, ErrorCode, missing};
use crate::json::{Input, Json, Source, Value};
use crate::model::Subject;
use crate::model::descriptor::reference_to_all;
use crate::model::value::bpn::bpnl;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct AssetIdOptions {
    /// The BPNLs of the customers who may see the IDs.
    #[cfg_attr(feature = "typescript", ts(type = "string | readonly string[]", optional))]
    pub visible_to: Option<Json>,
    /// For a payload that names no manufacturer, as part types do not.
    pub manufacturer_id: Option<String>,
    /// As for `intrinsicId`.
    pub separator: Option<String>,
    /// One entry for each ID, which names all partners, in place of one for each ID and partner.
    /// The Tractus-X registry lets the owner find only such a twin.
    pub join_partners: Option<bool>,
}

pub type Pairs = Vec<(&'static str, String)>;

/// With an entry for each ID and partner, as the KIT asks, unless partners are joined.
pub fn specific_asset_ids<'a>(
    input: impl Into<Input<'a>>,
    options: &AssetIdOptions,
) -> Result<Json, Error> {
    let source = Source::new(input.into())?;
    entries(
        &pairs(source.parse()?.root(), options)?,
        options.visible_to.as_ref(),
        options.join_partners == Some(true),
    )
}

/// The IDs that a part's twin must have, and those optional ones that the document knows.
pub(crate) fn pairs(part: Value, options: &AssetIdOptions) -> Result<Pairs, Error> {
    let identifiers = Identifiers::of(part);
    let kind = identifiers.subject().ok_or_else(|| {
        missing("part here: no partInstanceId, batchId or jisNumber, and no part type")
    })?;
    let given = options
        .manufacturer_id
        .as_deref()
        .map(|number| bpnl("manufacturerId", number))
        .transpose()?;
    let own: &[_] = match kind {
        Subject::SerialPart => &["partInstanceId", "van"],
        Subject::Batch => &["batchId"],
        Subject::JisPart => &["jisNumber", "parentOrderNumber", "jisCallDate"],
        _ => &[],
    };
    let mut pairs = Pairs::new();
    for &name in ["manufacturerId", "manufacturerPartId", "customerPartId", "digitalTwinType"]
        .iter()
        .chain(own)
    {
        // The numbers in partTypeInformation come first, and local copies of them are only checked.
        let found = if name.ends_with("PartId") {
            identifiers.first(name)
        } else {
            identifiers.only(name)?
        };
        let value = match (name, found) {
            ("digitalTwinType", _) => kind.twin_type(),
            ("manufacturerId", found) => found.or(given),
            ("batchId", None) => identifiers.only("partInstanceId")?,
            (_, found) => found,
        };
        match value {
            Some(value) => pairs.push((name, value.to_owned())),
            None if name == "manufacturerId" => {
                return Err(missing("manufacturerId; add it, or give the option of that name"));
            }
            None if name == "manufacturerPartId" || Some(name) == kind.number_key() => {
                return Err(missing(name));
            }
            None => {}
        }
    }
    if kind.is_instance() {
        pairs.push((
            "intrinsicId",
            identifiers.intrinsic_id(Some(kind), options.separator.as_deref())?,
        ));
    }
    Ok(pairs)
}

pub(crate) fn entry(name: &str, value: &str) -> Json {
    Json::object([("name", name.into()), ("value", value.into())])
}

/// The BPNLs of a `visibleTo` option, each once.
pub(crate) fn partners(visible_to: Option<&Json>) -> Result<Vec<&str>, Error> {
    let given = match visible_to {
        Some(Json::Array(partners)) => partners,
        other => other.map(std::slice::from_ref).unwrap_or_default(),
    };
    let mut partners = Vec::new();
    for partner in given {
        let number = partner.as_str().ok_or_else(|| {
            Error::new(ErrorCode::InvalidOption, "visibleTo must be a BPNL, or a list of them")
        })?;
        if !partners.contains(&number) {
            partners.push(bpnl("visibleTo", number)?);
        }
    }
    Ok(partners)
}

pub(crate) fn entries(
    pairs: &Pairs,
    visible_to: Option<&Json>,
    join_partners: bool,
) -> Result<Json, Error> {
    let partners = partners(visible_to)?;
    let groups = partners.chunks(if join_partners { usize::MAX } else { 1 });
    let mut subjects: Vec<_> = groups.map(|group| Some(reference_to_all(group))).collect();
    subjects.resize(subjects.len().max(1), None);
    let mut entries = Vec::new();
    for subject in &subjects {
        for (name, value) in pairs {
            let mut entry = entry(name, value);
            entry.put("/externalSubjectId", subject.clone());
            entries.push(entry);
        }
    }
    Ok(Json::Array(entries))
}
