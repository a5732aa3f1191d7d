//! All that a column can hold, and the names that it has.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Id,
    ManufacturerId,
    PartInstanceId,
    BatchId,
    JisNumber,
    ParentOrderNumber,
    JisCallDate,
    Van,
    ManufacturerPartId,
    /// A pair of columns that name a further local identifier.
    OtherKey,
    OtherValue,
    /// A local identifier whose key is in the header.
    CustomKey,
    CustomerPartId,
    NameAtManufacturer,
    NameAtCustomer,
    Date,
    Country,
    SiteId,
    Function,
    FunctionFrom,
    FunctionUntil,
    OldClassification,
    Standard,
    Class,
    ClassNote,
    Customer,
    Quantity,
    Unit,
    Alternatives,
    Potential,
    Partner,
    CreatedOn,
    ModifiedOn,
    ValidFrom,
    ValidTo,
    LifecycleContext,
    DatatypeUri,
}

use Field::*;

/// Our own name comes first; then those of the models' versions and of the Simple Data Exchanger.
pub const NAMES: &[(Field, &[&str])] = &[
    (Id, &["catenaXId", "globalAssetId", "uuid"]),
    (ManufacturerId, &["manufacturerId"]),
    (PartInstanceId, &["partInstanceId"]),
    (BatchId, &["batchId"]),
    (JisNumber, &["jisNumber"]),
    (ParentOrderNumber, &["parentOrderNumber"]),
    (JisCallDate, &["jisCallDate"]),
    (Van, &["van"]),
    (ManufacturerPartId, &["manufacturerPartId"]),
    (OtherKey, &["optionalIdentifierKey", "localIdentifiers.key"]),
    (OtherValue, &["optionalIdentifierValue", "localIdentifiers.value"]),
    (CustomerPartId, &["customerPartId"]),
    (NameAtManufacturer, &["nameAtManufacturer"]),
    (NameAtCustomer, &["nameAtCustomer"]),
    (Date, &["manufacturingDate", "date", "productionDate"]),
    (Country, &["manufacturingCountry", "country"]),
    (SiteId, &["catenaXsiteId", "siteId"]),
    (Function, &["function", "siteFunction"]),
    (FunctionFrom, &["functionValidFrom"]),
    (FunctionUntil, &["functionValidUntil"]),
    (OldClassification, &["classification"]),
    (Standard, &["classificationStandard", "standard"]),
    (Class, &["classificationID", "partClassification.id"]),
    (ClassNote, &["classificationDescription", "partClassification.description"]),
    (Customer, &["customer", "customers"]),
    (Quantity, &["quantity", "quantityValue", "quantityNumber", "value"]),
    (Unit, &["unit", "quantityUnit", "measurementUnit", "measurementUnitLexicalValue"]),
    (Alternatives, &["hasAlternatives"]),
    (Potential, &["isOnlyPotentialParent"]),
    (Partner, &["businessPartner"]),
    (CreatedOn, &["createdOn", "assembledOn"]),
    (ModifiedOn, &["lastModifiedOn"]),
    (ValidFrom, &["validFrom"]),
    (ValidTo, &["validTo"]),
    (LifecycleContext, &["lifecycleContext"]),
    (DatatypeUri, &["datatypeUri"]),
];

impl Field {
    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(field, _)| *field == self).map_or("customKey", |(_, names)| names[0])
    }

    /// Whether it is one of the local identifiers, under its own name.
    pub fn is_local_id(self) -> bool {
        self.is_instance_number() || self == ManufacturerId
    }

    /// Whether it tells one instance of a type from the next.
    pub fn is_instance_number(self) -> bool {
        matches!(self, PartInstanceId | BatchId | JisNumber | ParentOrderNumber | JisCallDate | Van)
    }

    /// Whether it can say which part a row means.
    pub fn identifies(self) -> bool {
        self.is_local_id() || matches!(self, Id | ManufacturerPartId | OtherKey | OtherValue)
    }
}
