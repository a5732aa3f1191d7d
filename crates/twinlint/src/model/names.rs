//! From the names that people and labels use to a model.

use super::families::FAMILIES;
use super::release::{CORE_NAMES, CORE_PREFIX, CoreName};
use super::{Family, Model, Release, Version};
use crate::error::{Error, ErrorCode};
use crate::json::Value;
use crate::words::{closest, quote, same_letters};

/// The model that a name leads to.
#[derive(Clone, Copy, Debug)]
pub struct Named {
    pub model: Model,
    /// The version in the name, if any. It differs from the model's if it was never published.
    pub version: Option<Version>,
}

impl Named {
    /// Where a name such as `UniqueIdPush` leaves the version open, the document shows it.
    pub fn model_for(self, document: Value) -> Model {
        let shown = self.version.is_none().then(|| self.model.family.recognise(document));
        shown.flatten().unwrap_or(self.model)
    }

    pub fn unpublished_version(self) -> Option<Version> {
        self.version.filter(|version| *version != self.model.version())
    }
}

/// Takes a URN (`bamm` or `samm`, with or without `#Name`), `SerialPart@3.0.0` or `SerialPart`.
pub fn resolve(name: &str) -> Result<Named, Error> {
    resolve_in(name, Release::default())
}

/// A URN means the same in every release. A short name means the release's model.
pub fn resolve_in(name: &str, release: Release) -> Result<Named, Error> {
    let unknown = |advice: String| {
        Error::new(ErrorCode::UnknownModel, format!("unknown model {}: {advice}", quote(name)))
    };
    let is_urn = without_scheme(name.trim()).is_some();
    let (sample, version) =
        if is_urn { split_urn(name.trim()) } else { split_short(name.trim()) }.map_err(unknown)?;
    let version = version.map(|text| {
        parse_version(text)
            .ok_or_else(|| unknown("a version has three numbers, such as 3.0.0".to_owned()))
    });
    let version = version.transpose()?;
    let model = match version {
        _ if sample.is_industry_core() => sample,
        None => sample.family.model_in(release),
        Some(version) if is_urn => nearest(sample.family, version),
        Some(version) => nearest(sample.family, version).named_in(release),
    };
    Ok(Named { model, version })
}

/// The model of ours that a URN, which names none, is a slip for.
pub fn meant_by(urn: &str) -> Option<Model> {
    let (namespace, version, aspect) = urn_parts(urn);
    fn own_part(namespace: &str) -> &str {
        namespace.rsplit('.').next().unwrap_or_default()
    }
    let start = namespace.split('.').take(2).collect::<Vec<_>>().join(".");
    closest(&start, ["io.catenax", "com.catenax"])?;
    let samples = || one_of_each_name().filter(|model| model.family.is_aspect());
    // Other use cases have models with much the same names, so both halves have to be close.
    let fitting = || {
        samples().filter(|model| {
            let mut spellings =
                [model.namespace(), model.family.namespace].map(own_part).into_iter();
            spellings.any(|known| closest(own_part(namespace), [known]).is_some())
                && (aspect.is_empty()
                    || namespace == model.namespace()
                    || closest(aspect, [model.name(), model.family.name]).is_some())
        })
    };
    let is_core = namespace.split('.').any(|part| closest(part, ["industry_core"]).is_some());
    let sample = fitting().min_by_key(|model| model.is_industry_core() != is_core)?;
    Some(match parse_version(version) {
        _ if sample.is_industry_core() => sample,
        Some(version) => nearest(sample.family, version),
        None => sample.family.default_model(),
    })
}

/// A model for each namespace, and for each other kind of document.
fn one_of_each_name() -> impl Iterator<Item = Model> + Clone {
    FAMILIES.iter().map(|family| family.newest()).chain(CORE_NAMES.iter().map(CoreName::model))
}

fn without_scheme(urn: &str) -> Option<&str> {
    urn.strip_prefix("urn:samm:").or_else(|| urn.strip_prefix("urn:bamm:"))
}

/// The namespace, the version and the aspect's name, each empty if it is not there.
fn urn_parts(urn: &str) -> (&str, &str, &str) {
    let (urn, aspect) = urn.split_once('#').unwrap_or((urn, ""));
    let mut parts = urn.split(':').skip_while(|part| !part.contains('.'));
    (parts.next().unwrap_or_default(), parts.next().unwrap_or_default(), aspect)
}

/// Some model of that name, and the version that is asked for.
type Split<'a> = Result<(Model, Option<&'a str>), String>;

fn split_short(name: &str) -> Split<'_> {
    let (name, version) =
        name.split_once(['@', ' ']).map_or((name, None), |(name, version)| (name, Some(version)));
    let core = name.strip_prefix(CORE_PREFIX);
    let name = core.unwrap_or(name);
    let mut known = one_of_each_name().filter(|model| core.is_none() || model.is_industry_core());
    let names = known.clone().map(Model::name);
    match known.find(|model| same_letters(model.name(), name)) {
        Some(model) => Ok((model, version)),
        None => Err(match closest(name, names) {
            Some(meant) => format!("did you mean {meant}?"),
            None => "`twinlint models` and models() list the known ones".to_owned(),
        }),
    }
}

fn split_urn(whole: &str) -> Split<'_> {
    let urn = without_scheme(whole).unwrap_or(whole);
    let (urn, aspect) = urn.split_once('#').unwrap_or((urn, ""));
    let (namespace, version) = urn.rsplit_once(':').unwrap_or((urn, ""));
    match one_of_each_name()
        .find(|model| model.family.is_aspect() && model.namespace() == namespace)
    {
        Some(model) if aspect.is_empty() || same_letters(aspect, model.name()) => {
            Ok((model, Some(version)))
        }
        Some(model) => Err(format!("did you mean #{}?", model.name())),
        None => Err(match meant_by(whole) {
            Some(meant) => format!("did you mean {}?", meant.id()),
            None => {
                "it is no Industry Core model; `twinlint models` and models() list those".to_owned()
            }
        }),
    }
}

fn parse_version(text: &str) -> Option<Version> {
    let mut numbers = text.split('.').map(|number| number.parse().ok());
    let version = Version(numbers.next()??, numbers.next()??, numbers.next()??);
    numbers.next().is_none().then_some(version)
}

/// Of two that are equally near, the later one.
fn nearest(family: &'static Family, wanted: Version) -> Model {
    let number = |Version(major, minor, patch)| {
        u64::from(major) << 40 | u64::from(minor) << 20 | u64::from(patch)
    };
    let distance = |model: &Model| {
        (model.version().0 != wanted.0, number(model.version()).abs_diff(number(wanted)))
    };
    family.models().rev().min_by_key(distance).unwrap_or_else(|| family.newest())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name_of(name: &str) -> String {
        resolve(name).unwrap().model.to_string()
    }

    #[test]
    fn every_spelling_leads_to_the_model() {
        for model in Model::all() {
            assert_eq!(resolve(&model.info().name).unwrap().model, model);
        }
        assert_eq!(name_of("SerialPart"), "SerialPart 3.0.0");
        assert_eq!(name_of("TractionBatteryCode"), "TractionBatteryCode 2.0.0");
        assert_eq!(name_of("urn:samm:io.catenax.serial_part:1.0.1"), "SerialPart 1.0.1");
        assert_eq!(name_of("urn:bamm:io.catenax.batch:2.0.0#Batch"), "Batch 2.0.0");
    }

    #[test]
    fn unpublished_versions_take_the_nearest() {
        assert_eq!(name_of("SerialPart@1.1.0"), "SerialPart 1.0.1");
        assert_eq!(name_of("SingleLevelBomAsBuilt@3.9.0"), "SingleLevelBomAsBuilt 3.0.0");
        assert_eq!(name_of("SingleLevelBomAsPlanned@1.0.2"), "SingleLevelBomAsPlanned 1.0.1");
        assert_eq!(name_of("Batch@7.0.0"), "Batch 4.0.0");
        assert_eq!(
            resolve("SerialPart@1.1.0").unwrap().unpublished_version(),
            Some(Version(1, 1, 0))
        );
    }

    #[test]
    fn wrong_names_get_advice() {
        let advice = |name| resolve(name).unwrap_err().message;
        assert!(advice("SerailPart").ends_with("did you mean SerialPart?"));
        assert!(advice("SerialPart@3").contains("three numbers"));
        let moved = advice("urn:samm:io.catenax.industry_core.part_type_information:2.0.0");
        assert!(moved.ends_with("industry_core.part_type:2.0.0#PartType?"), "{moved}");
    }
}
