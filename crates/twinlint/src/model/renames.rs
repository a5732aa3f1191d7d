//! The names that one property has had in different versions.

use crate::words::same_letters;

const NAMES: &[&[&str]] = &[
    &["catenaXId", "globalAssetId", "childCatenaXId", "parentCatenaXId"],
    &["childItems", "childParts"],
    &["parentItems", "parentParts"],
    &["value", "quantityNumber"],
    &["unit", "measurementUnit"],
    &["date", "productionDate"],
    &["catenaXsiteId", "siteId"],
    &["classificationStandard", "standard"],
    &["classificationID", "id"],
    &["id", "identification"],
    &["name", "key"],
    &["href", "endpointAddress"],
    &["externalSubjectId", "subjectId"],
    &["classificationDescription", "description"],
];

/// Names from before a model was published, or from the Simple Data Exchanger's columns, each with
/// a published name. No version has them, so they cannot mean anything else.
const EARLY_NAMES: &[(&str, &str)] = &[
    ("assembledOn", "createdOn"),
    ("quantityValue", "value"),
    ("quantityUnit", "unit"),
    ("measurementUnitLexicalValue", "unit"),
    ("manufacturingDate", "date"),
    ("manufacturingCountry", "country"),
];

/// Whether `found` is what another version calls the property `name`.
pub fn is_other_name(found: &str, name: &str) -> bool {
    are_published_names(found, name) || is_early_name(found, name)
}

/// Whether `found` is what data calls the property `name`, though no published version does.
pub fn is_early_name(found: &str, name: &str) -> bool {
    EARLY_NAMES.iter().any(|(early, published)| {
        same_letters(early, found) && (*published == name || are_published_names(published, name))
    })
}

fn are_published_names(found: &str, name: &str) -> bool {
    NAMES.iter().any(|names| names.contains(&found) && names.contains(&name))
}
