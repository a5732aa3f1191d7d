//! From the names that people and labels use to a model.

use super::families::FAMILIES;
use super::{Family, Model, Version};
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
    let unknown = |advice: &str| {
        Error::new(ErrorCode::UnknownModel, format!("unknown model {}: {advice}", quote(name)))
    };
    let (family, version) =
        match ["urn:samm:", "urn:bamm:"].iter().find_map(|start| name.trim().strip_prefix(start)) {
            Some(urn) => split_urn(urn).map_err(|advice| unknown(&advice))?,
            None => split_short(name.trim()).map_err(|advice| unknown(&advice))?,
        };
    let Some(version) = version else {
        return Ok(Named { model: family.default_model(), version: None });
    };
    let version = parse_version(version)
        .ok_or_else(|| unknown("a version has three numbers, such as 3.0.0"))?;
    Ok(Named { model: nearest(family, version), version: Some(version) })
}

type Split<'a> = Result<(&'static Family, Option<&'a str>), String>;

fn split_short(name: &str) -> Split<'_> {
    let (name, version) =
        name.split_once(['@', ' ']).map_or((name, None), |(name, version)| (name, Some(version)));
    match FAMILIES.iter().find(|family| same_letters(family.name, name)) {
        Some(family) => Ok((family, version)),
        None => Err(match closest(name, FAMILIES.iter().map(|family| family.name)) {
            Some(meant) => format!("did you mean {meant}?"),
            None => "`twinlint models` and models() list the known ones".to_owned(),
        }),
    }
}

fn split_urn(urn: &str) -> Split<'_> {
    let (urn, aspect) = urn.split_once('#').unwrap_or((urn, ""));
    let (namespace, version) = urn.rsplit_once(':').unwrap_or((urn, ""));
    let in_namespace =
        |namespace: &str| FAMILIES.iter().find(|f| f.is_aspect() && f.namespace == namespace);
    if let Some(family) = in_namespace(namespace) {
        let is_named_rightly = aspect.is_empty() || same_letters(aspect, family.name);
        return if is_named_rightly {
            Ok((family, Some(version)))
        } else {
            Err(format!("did you mean #{}?", family.name))
        };
    }
    // Release 26.09 moves the models here, and their schemas are not final.
    if namespace.starts_with("io.catenax.industry_core") {
        let by_name = || FAMILIES.iter().find(|family| family.name == aspect);
        if let Some(family) =
            in_namespace(&namespace.replace(".industry_core", "")).or_else(by_name)
        {
            return Err(format!(
                "this URN is not supported yet; the nearest that is: {}",
                family.newest().id()
            ));
        }
    }
    Err("it is no Industry Core model; `twinlint models` and models() list those".to_owned())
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
        let moved = advice("urn:samm:io.catenax.industry_core.serial_part:1.0.0#SerialPart");
        assert!(moved.ends_with("urn:samm:io.catenax.serial_part:4.0.0#SerialPart"), "{moved}");
    }
}
