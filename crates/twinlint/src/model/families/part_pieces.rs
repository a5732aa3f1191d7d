//! Properties that the descriptions of parts share. A suffix names the major version of the
//! instance models that brought a piece in.

use super::prelude::*;

pub const fn id(format: Format, example: &'static str) -> Shape {
    Shape::text(format, example).role(Role::CatenaXId)
}

pub const fn moment(format: Format, example: &'static str) -> Shape {
    Shape::text(format, example).role(if matches!(format, Format::Timestamp) {
        Role::Timestamp
    } else {
        Role::Moment
    })
}

pub const fn identifier(example: &'static str) -> Shape {
    Shape::text(Format::Any, example).role(Role::Identifier)
}

const OWN_ID: &str = "urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01";
pub const CATENA_X_ID: Field = Field::required(
    "catenaXId",
    &id(Format::Uuid, OWN_ID),
    "The part's ID in Catena-X: the globalAssetId of its twin.",
);
pub const CATENA_X_ID_URN: Field = CATENA_X_ID.of(&id(Format::UuidUrn, OWN_ID));
pub const CATENA_X_ID_BARE: Field =
    CATENA_X_ID.of(&id(Format::BareUuid, "6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01"));
pub const GLOBAL_ASSET_ID: Field = CATENA_X_ID.named("globalAssetId");

pub const KEY: Field = Field::required(
    "key",
    &Shape::text(Format::Any, "manufacturerId"),
    "Which identifier this is.",
);
pub const VALUE: Field =
    Field::required("value", &identifier("BPNL000000000065"), "The identifier itself.");
pub const LOCAL_ID_1: Shape = local_id(&[KEY, VALUE]);
pub const LOCAL_ID_4: Shape =
    local_id(&[KEY.of(&Shape::text(Format::Key(KEYS_4), "manufacturerId")), VALUE]);
const KEYS_4: &[&str] = &[
    "manufacturerId",
    "batchId",
    "customKey",
    "jisNumber",
    "jisCallDate",
    "parentOrderNumber",
    "partInstanceId",
    "van",
];

pub const fn local_id(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::LocalIdentifier)
}

pub const fn local_identifiers(list: &'static Shape) -> Field {
    Field::required(
        "localIdentifiers",
        list,
        "The numbers by which the manufacturer knows the part.",
    )
}

pub const SITE_ID_2: Field = Field::required(
    "catenaXsiteId",
    &Shape::text(Format::Any, "BPNS0000000000WN").role(Role::Site),
    "The BPNS of the site.",
);
pub const SITE_ID_3: Field =
    SITE_ID_2.of(&Shape::text(Format::Bpns, "BPNS0000000000WN").role(Role::Site));
pub const SITE_ID_4: Field = SITE_ID_3.named("siteId");
pub const FUNCTION: Field = Field::required(
    "function",
    &Shape::text(Format::OneOf(&["production", "warehouse", "spare part warehouse"]), "production"),
    "What the site does with the part.",
);
pub const SITES_2: Field = Field::optional(
    "sites",
    &Shape::set(&Shape::object(&[SITE_ID_2, FUNCTION])),
    "Where the part is made or stored.",
);
const SITES_3: Field = SITES_2.of(&Shape::set(&Shape::object(&[SITE_ID_3, FUNCTION])));
const SITES_4: Field = SITES_2.of(&Shape::set(&Shape::object(&[SITE_ID_4, FUNCTION])));

pub const START: &str = "2025-01-01T00:00:00Z";
pub const END: &str = "2029-12-31T23:59:59Z";
pub const FUNCTION_FROM: Field = Field::optional(
    "functionValidFrom",
    &moment(Format::Timestamp, START),
    "When the site takes up this function.",
);
pub const FUNCTION_UNTIL: Field = Field::optional(
    "functionValidUntil",
    &moment(Format::Timestamp, END),
    "When the site gives up this function.",
);

pub const fn planned_sites(list: &'static Shape) -> Field {
    Field::optional(
        "partSitesInformationAsPlanned",
        list,
        "Where parts of this type are to be made or stored.",
    )
}

pub const fn period(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::Period)
}

pub const VALID_FROM: Field =
    Field::optional("validFrom", &moment(Format::Timestamp, START), "The start of the period.");
pub const VALID_TO: Field =
    Field::optional("validTo", &moment(Format::Timestamp, END), "The end of the period.");
pub const VALIDITY_PERIOD: Field =
    Field::optional("validityPeriod", &period(&[VALID_FROM, VALID_TO]), "When this plan holds.");

const DATE_1: Field = Field::required(
    "date",
    &moment(Format::Timestamp, "2025-03-11T08:15:00Z"),
    "When the part was made.",
);
const DATE_3: Field = DATE_1.of(&moment(Format::DateOrZonedTime, "2025-03-11T08:15:00Z"));
const DATE_4: Field = DATE_1.named("productionDate").of(&moment(Format::Date, "2025-03-11"));
const COUNTRY: Field = Field::optional(
    "country",
    &Shape::text(Format::Country, "DEU").role(Role::Country),
    "Where the part was made, as an ISO 3166 alpha-3 code.",
);
pub const MANUFACTURING_1: Field = Field::required(
    "manufacturingInformation",
    &Shape::object(&[DATE_1, COUNTRY]),
    "When and where the part was made.",
);
pub const MANUFACTURING_3: Field = MANUFACTURING_1.of(&Shape::object(&[DATE_3, COUNTRY, SITES_3]));
pub const MANUFACTURING_4: Field = MANUFACTURING_1.of(&Shape::object(&[DATE_4, COUNTRY, SITES_4]));

pub const MANUFACTURER_PART_ID: Field = Field::required(
    "manufacturerPartId",
    &identifier("PMP-7"),
    "The manufacturer's number for this type of part.",
);
pub const CUSTOMER_PART_ID: Field = Field::optional(
    "customerPartId",
    &identifier("4711-20-A"),
    "The customer's number for this type of part.",
);
pub const NAME_AT_MANUFACTURER: Field = Field::required(
    "nameAtManufacturer",
    &Shape::text(Format::Any, "Coolant pump"),
    "What the manufacturer calls it.",
);
pub const NAME_AT_CUSTOMER: Field = Field::optional(
    "nameAtCustomer",
    &Shape::text(Format::Any, "Pump, cooling circuit"),
    "What the customer calls it.",
);
pub const CLASSIFICATION_1: Field = Field::required(
    "classification",
    &Shape::text(
        Format::OneOf(&["product", "raw material", "software", "assembly", "tool", "component"]),
        "component",
    ),
    "The broad kind of the part.",
);
const STANDARD: Field = Field::required(
    "classificationStandard",
    &Shape::text(Format::Any, "Works catalogue"),
    "The scheme that the class comes from.",
);
const CLASS: Field =
    Field::required("classificationID", &identifier("27-18"), "The class within that scheme.");
const CLASS_NOTE: Field = Field::optional(
    "classificationDescription",
    &Shape::text(Format::Any, "Pumps for liquids"),
    "The class or the scheme, in words.",
);
pub const CLASSIFICATION_3: Field = Field::optional(
    "partClassification",
    &Shape::set(&Shape::object(&[STANDARD, CLASS, CLASS_NOTE])),
    "The classes that the part belongs to.",
);
pub const CLASSIFICATION_4: Field = CLASSIFICATION_3.of(&Shape::set(&Shape::object(&[
    STANDARD.named("standard"),
    CLASS.named("id"),
    CLASS_NOTE.named("description"),
])));

pub const fn part_type(object: &'static Shape) -> Field {
    Field::required("partTypeInformation", object, "What type of part this is.")
}

/// With the customer's number and name.
pub const SOLD_TYPE_1: Field = part_type(&Shape::object(&[
    MANUFACTURER_PART_ID,
    CUSTOMER_PART_ID,
    NAME_AT_MANUFACTURER,
    NAME_AT_CUSTOMER,
    CLASSIFICATION_1,
]));
/// With the manufacturer's alone.
pub const OWN_TYPE_1: Field =
    part_type(&Shape::object(&[MANUFACTURER_PART_ID, NAME_AT_MANUFACTURER, CLASSIFICATION_1]));
pub const OWN_TYPE_3: Field =
    part_type(&Shape::object(&[MANUFACTURER_PART_ID, NAME_AT_MANUFACTURER, CLASSIFICATION_3]));
pub const OWN_TYPE_4: Field =
    part_type(&Shape::object(&[MANUFACTURER_PART_ID, NAME_AT_MANUFACTURER, CLASSIFICATION_4]));

pub const fn instance(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::Instance)
}
