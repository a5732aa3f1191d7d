//! Writes and reads the registry's lookup by specific asset IDs.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Serialize;

use super::Identifiers;
use super::asset_ids::{self, entry};
use crate::error::{Error, bad_input, missing};
use crate::json::{Document, Input, Json, Layout, Source, Type, Value};
use crate::model::{descriptor, detect};
use crate::words::{closest, quote};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct LookupQuery {
    /// What follows the `?` of `GET /lookup/shells`.
    pub query: String,
    /// The body of `POST /lookup/shellsByAssetLink`.
    #[cfg_attr(feature = "typescript", ts(type = "Array<{ name: string; value: string }>"))]
    pub body: Json,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct LookupExplanation {
    /// Why a current registry would refuse it, or find nothing. Empty for a good lookup.
    pub problems: Vec<String>,
    /// The same IDs, written as they should be.
    pub lookup: LookupQuery,
}

/// From names and values in a list or an object, or from a part's payload or twin.
pub fn lookup_query<'a>(input: impl Into<Input<'a>>) -> Result<LookupQuery, Error> {
    let source = Source::new(input.into())?;
    let ids = wanted_ids(source.parse()?.root())?;
    match ids.iter().find_map(|(name, value)| excess(name, value)) {
        Some(problem) => Err(bad_input(problem)),
        None => Ok(query(&ids)),
    }
}

/// Why the registry refuses to look for an ID this long.
fn excess(name: &str, value: &str) -> Option<String> {
    [("name", name, 64), ("value", value, 2048)].into_iter().find_map(|(what, text, most)| {
        let length = text.chars().count();
        (length > most).then(|| {
            format!(
                "the {what} {} has {length} characters, and a registry takes at most {most}",
                quote(text)
            )
        })
    })
}

pub(crate) type Wanted = Vec<(String, String)>;

/// The IDs to ask for. Of a payload they are those printed on the part, which any twin has.
pub(crate) fn wanted_ids(document: Value) -> Result<Wanted, Error> {
    if detect(document).is_some_and(|found| found.model.family.is_aspect())
        && document.get("partTypeInformation").is_some()
    {
        let is_printed = |name: &str| {
            !matches!(name, "customerPartId" | "van" | "digitalTwinType" | "intrinsicId")
        };
        let pairs = asset_ids::pairs(document, &Default::default())?;
        return Ok(pairs
            .into_iter()
            .filter(|(name, _)| is_printed(name))
            .map(|(name, value)| (name.to_owned(), value))
            .collect());
    }
    let pairs = Identifiers::of(document).pairs;
    // An ID that was left out would widen the search in silence.
    let given = document.items().count() + document.members().count();
    if pairs.len() < given && document.get("specificAssetIds").is_none() {
        return Err(bad_input("each ID needs a name, and a value that is text and not blank"));
    }
    let mut seen = std::collections::HashSet::new();
    let distinct =
        pairs.into_iter().filter(|(name, value)| seen.insert(format!("{name}\0{value}")));
    let wanted: Wanted =
        distinct.map(|(name, value)| (name.to_owned(), value.to_owned())).collect();
    if wanted.is_empty() { Err(missing("ID to look up")) } else { Ok(wanted) }
}

fn query(ids: &Wanted) -> LookupQuery {
    let entries: Vec<_> = ids.iter().map(|(name, value)| entry(name, value)).collect();
    let parameter = |entry: &Json| {
        format!("assetIds={}", URL_SAFE_NO_PAD.encode(entry.to_text(Layout::COMPACT)))
    };
    LookupQuery {
        query: entries.iter().map(parameter).collect::<Vec<_>>().join("&"),
        body: Json::Array(entries),
    }
}

/// Decodes a lookup URL or its query, in the current form or the KIT's older one.
pub fn explain_lookup(url: &str) -> Result<LookupExplanation, Error> {
    let parameters = url.trim().split_once('?').map_or(url.trim(), |(_, query)| query).split('&');
    let (mut ids, mut problems) = (Wanted::new(), Vec::new());
    let mut note = |problem: String| {
        problems.extend((!problems.contains(&problem) && problems.len() < 20).then_some(problem))
    };
    for encoded in parameters.filter_map(|parameter| parameter.strip_prefix("assetIds=")) {
        let text = decode(encoded, &mut note)?;
        let document = Document::parse(&text).map_err(|fatal| {
            bad_input(format!("an assetIds value is not JSON: {}", fatal.message))
        })?;
        if document.root().kind() == Type::Array {
            note(
                "registries refuse a whole array in one value; repeat assetIds for each ID"
                    .to_owned(),
            );
        }
        for item in crate::model::linked_data::each(document.root()) {
            let id = descriptor::AssetId::of(item).filter(|id| id.value.kind() == Type::String);
            let id = id
                .ok_or_else(|| bad_input(format!("{} has no name and value", quote(item.raw()))))?;
            if item.get("name").is_none() {
                note("\"key\" is called \"name\" since AAS 3.0".to_owned());
            }
            if let Some(meant) = closest(id.name, descriptor::NAMES.iter().copied())
                .filter(|meant| *meant != id.name)
            {
                note(format!(
                    "names match letter for letter; is {} meant to be {meant}?",
                    quote(id.name)
                ));
            }
            excess(id.name, id.text()).into_iter().for_each(&mut note);
            ids.push((id.name.to_owned(), id.text().to_owned()));
        }
    }
    if ids.is_empty() {
        return Err(missing("assetIds parameter with an ID in this URL"));
    }
    Ok(LookupExplanation { problems, lookup: query(&ids) })
}

fn decode(encoded: &str, note: &mut dyn FnMut(String)) -> Result<String, Error> {
    let undecodable = || {
        bad_input(format!("the assetIds value {} is neither base64url nor JSON", quote(encoded)))
    };
    let text =
        percent_encoding::percent_decode_str(encoded).decode_utf8().map_err(|_| undecodable())?;
    if text.starts_with(['[', '{']) {
        note("the value is plain JSON, as in the KIT; AAS 3.0 wants base64url".to_owned());
        // Form encoding writes a space as a plus.
        return Ok(percent_encoding::percent_decode_str(&encoded.replace('+', " "))
            .decode_utf8_lossy()
            .into_owned());
    }
    if text.contains(['+', '/']) {
        note("the value is base64, with + or /; base64url has - and _".to_owned());
    }
    let bytes =
        URL_SAFE_NO_PAD.decode(text.trim_end_matches('=').replace('+', "-").replace('/', "_"));
    bytes.ok().and_then(|bytes| String::from_utf8(bytes).ok()).ok_or_else(undecodable)
}
