//! The names that one property has had in different versions.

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

/// Whether `found` is what another version calls the property `name`.
pub fn is_other_name(found: &str, name: &str) -> bool {
    NAMES.iter().any(|names| names.contains(&found) && names.contains(&name))
}
