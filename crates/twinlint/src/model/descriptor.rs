//! Reads the facts of a shell or submodel descriptor, in the form of AAS 3.0 or the one before.

use super::value::Format;
use super::{Named, Subject, resolve};
use crate::json::{Json, Type, Value};
use crate::words::same_letters;

/// The `externalSubjectId` that lets everyone see an entry.
pub const PUBLIC: &str = "PUBLIC_READABLE";

/// The specific asset IDs that the standards name.
pub const NAMES: &[&str] = &[
    "manufacturerId",
    "manufacturerPartId",
    "customerPartId",
    "digitalTwinType",
    "partInstanceId",
    "van",
    "batchId",
    "jisNumber",
    "parentOrderNumber",
    "jisCallDate",
    "intrinsicId",
    "assetLifecyclePhase",
];

/// The one of [`NAMES`] that a name misspells in its letter case.
pub fn miscased(name: &str) -> Option<&'static str> {
    NAMES.iter().copied().find(|known| same_letters(known, name) && *known != name)
}

fn has_any(object: Value, names: &[&str]) -> bool {
    names.iter().any(|name| object.get(name).is_some())
}

pub fn is_shell(document: Value) -> bool {
    has_any(document, &["specificAssetIds", "submodelDescriptors"])
        || (has_any(document, &["globalAssetId"])
            && has_any(document, &["id", "identification", "idShort"]))
}

pub fn is_submodel(document: Value) -> bool {
    let is_reachable = |endpoint| has_any(endpoint, &["protocolInformation"]);
    // A submodel itself has these names too, but it has elements and no endpoints.
    document.list("endpoints").any(is_reachable)
        || (has_any(document, &["semanticId"])
            && has_any(document, &["idShort", "endpoints"])
            && !has_any(document, &["modelType", "submodelElements"]))
}

/// The first property that shows the form before AAS 3.0.
pub fn old_sign(descriptor: Value<'_>) -> Option<&str> {
    let is_wrapped =
        |value: Value| value.get("value").is_some_and(|list| list.kind() == Type::Array);
    let mut members = descriptor.members();
    let sign = members.find(|member| match member.name() {
        "identification" => descriptor.get("id").is_none(),
        "globalAssetId" | "semanticId" => is_wrapped(member.value),
        _ => false,
    });
    sign.map(|member| member.name())
}

pub fn id(descriptor: Value<'_>) -> Option<Value<'_>> {
    descriptor.get("id").or_else(|| descriptor.get("identification"))
}

/// What a reference names.
fn targets(reference: Option<Value<'_>>) -> std::vec::IntoIter<Value<'_>> {
    let mut targets = Vec::new();
    if let Some(reference) = reference {
        reference.list("keys").for_each(|key| targets.extend(key.get("value")));
        reference.list("value").for_each(|value| targets.push(value));
    }
    targets.into_iter()
}

/// An entry of `specificAssetIds` that has a name and a value.
#[derive(Clone, Copy)]
pub struct AssetId<'a> {
    pub entry: Value<'a>,
    pub name: &'a str,
    pub value: Value<'a>,
}

impl<'a> AssetId<'a> {
    pub fn of(entry: Value<'a>) -> Option<Self> {
        Some(Self {
            entry,
            name: entry.text("name").or_else(|| entry.text("key"))?,
            value: entry.get("value")?,
        })
    }

    /// Letter case is a mistake of its own, and does not hide what the name means.
    pub fn is(self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn text(self) -> &'a str {
        self.value.as_str().unwrap_or_default()
    }

    /// The partners who may see it.
    pub fn subjects(self) -> impl Iterator<Item = Value<'a>> {
        targets(self.entry.get("externalSubjectId").or_else(|| self.entry.get("subjectId")))
    }
}

pub fn asset_ids(shell: Value<'_>) -> impl Iterator<Item = AssetId<'_>> {
    shell.list("specificAssetIds").filter_map(AssetId::of)
}

pub fn asset_id<'a>(shell: Value<'a>, name: &str) -> Option<AssetId<'a>> {
    asset_ids(shell).find(|id| id.is(name))
}

pub fn semantic_id(submodel: Value<'_>) -> Option<(Value<'_>, &str)> {
    let target = targets(submodel.get("semanticId")).next()?;
    Some((target, target.as_str()?))
}

/// The Industry Core model that a semantic ID names, however loosely.
pub fn aspect_named(urn: &str) -> Option<Named> {
    // The first twins had `com` where the published URNs have `io`.
    resolve(&urn.replace(":com.catenax.", ":io.catenax."))
        .ok()
        .filter(|named| named.model.family.is_aspect())
}

/// The Industry Core aspects that a twin links, each with its semantic ID.
pub fn aspects(shell: Value<'_>) -> Vec<(Value<'_>, Named)> {
    let linked = shell.list("submodelDescriptors").filter_map(semantic_id);
    linked.filter_map(|(value, urn)| Some((value, aspect_named(urn)?))).collect()
}

/// The `idShort` that the KIT gives a submodel: its aspect's name in camel case.
pub fn id_short(urn: &str) -> Option<String> {
    let name = match aspect_named(urn) {
        Some(named) => named.model.name(),
        None => urn.strip_prefix("urn:samm:").or(urn.strip_prefix("urn:bamm:"))?.split_once('#')?.1,
    };
    let (first, rest) = name.split_at_checked(1)?;
    Some(first.to_ascii_lowercase() + rest).filter(|name| Format::IdShort.accepts(name))
}

/// The `digitalTwinType` that stands for an `assetLifecyclePhase`.
pub fn type_of_phase(phase: &str) -> Option<&'static str> {
    [("AsBuilt", "PartInstance"), ("AsPlanned", "PartType")]
        .iter()
        .find(|(old, _)| old.eq_ignore_ascii_case(phase))
        .map(|(_, new)| *new)
}

/// The kind of part that these identifiers stand for.
pub fn kind_by_numbers<'a>(number: &dyn Fn(&str) -> Option<&'a str>) -> Option<Subject> {
    let has = |name| number(name).is_some();
    // Old twins of JIS parts and batches have a partInstanceId too.
    if has("jisNumber") || has("jisCallDate") || has("parentOrderNumber") {
        Some(Subject::JisPart)
    } else if has("batchId")
        && (!has("partInstanceId") || number("batchId") == number("partInstanceId"))
    {
        Some(Subject::Batch)
    } else {
        (has("partInstanceId") || has("van")).then_some(Subject::SerialPart)
    }
}

/// The kind of part that a twin stands for: by its aspect, else by its numbers, else by its word.
pub fn kind(shell: Value) -> Option<Subject> {
    let text = |name: &str| asset_id(shell, name).map(AssetId::text);
    let by_numbers = kind_by_numbers(&text);
    let linked: Vec<_> = aspects(shell).iter().map(|(_, named)| named.model.subject()).collect();
    let declared = text("digitalTwinType").or_else(|| type_of_phase(text("assetLifecyclePhase")?));
    let is_type = match declared {
        Some("PartType") => {
            by_numbers.is_none() || !linked.iter().any(|subject| subject.is_instance())
        }
        Some("PartInstance") => false,
        _ => by_numbers.is_none() && linked.contains(&Subject::PartType),
    };
    if is_type {
        return Some(Subject::PartType);
    }
    by_numbers
        .filter(|kind| linked.contains(kind))
        .or(linked.into_iter().find(|subject| subject.is_instance()))
        .or(by_numbers)
}

/// An AAS reference to one thing outside the shell.
pub fn reference(target: &str) -> Json {
    reference_to_all(&[target])
}

/// One reference with a key for each target.
pub fn reference_to_all(targets: &[&str]) -> Json {
    let key = |&target: &&str| {
        Json::object([("type", "GlobalReference".into()), ("value", target.into())])
    };
    Json::object([
        ("type", "ExternalReference".into()),
        ("keys", targets.iter().map(key).collect()),
    ])
}
