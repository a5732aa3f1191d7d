//! Properties that bills of material and usages share. A suffix names the major version of
//! SingleLevelBomAsBuilt that brought a piece in.

pub use super::part_pieces::{CATENA_X_ID, GLOBAL_ASSET_ID, VALIDITY_PERIOD};
use super::part_pieces::{END, START, VALID_FROM, VALID_TO, id, moment, period};
use super::prelude::*;

pub const LINKED_ID: Field = Field::required(
    "catenaXId",
    &id(Format::Uuid, "urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02"),
    "The Catena-X ID of the linked part.",
);
pub const LINKED_ID_4: Field = LINKED_ID.named("globalAssetId");
pub const CHILD_ID: Field = LINKED_ID.named("childCatenaXId");
pub const PARENT_ID: Field = LINKED_ID.named("parentCatenaXId");

const BPNL_3: Shape = Shape::text(Format::Bpnl, "BPNL00000003AYRE").role(Role::Partner);
pub const PARTNER_3: Field = Field::required(
    "businessPartner",
    &BPNL_3,
    "The BPNL of the company that has the linked part's twin.",
);
pub const PARTNER_1: Field =
    PARTNER_3.of(&Shape::text(Format::NumericBpnl, "BPNL00000003AYRE").role(Role::Partner));
pub const CUSTOMERS: Field =
    Field::required("customers", &Shape::list(&BPNL_3), "The companies that receive the part.");

pub const CREATED_ON: Field = Field::required(
    "createdOn",
    &moment(Format::Timestamp, "2025-03-12T09:30:00Z"),
    "When the link was made.",
);
pub const MODIFIED_ON: Field = Field::optional(
    "lastModifiedOn",
    &moment(Format::Timestamp, "2025-03-14T16:05:00Z"),
    "When the link was last changed.",
);
pub const CREATED_ON_3: Field =
    CREATED_ON.of(&moment(Format::DateOrTimestamp, "2025-03-12T09:30:00Z"));
pub const MODIFIED_ON_3: Field =
    MODIFIED_ON.of(&moment(Format::DateOrTimestamp, "2025-03-14T16:05:00Z"));
pub const VALIDITY_PERIOD_3: Field = VALIDITY_PERIOD.of(&period(&[
    VALID_FROM.of(&moment(Format::DateOrTimestamp, START)),
    VALID_TO.of(&moment(Format::DateOrTimestamp, END)),
]));

const AMOUNT: Field =
    Field::required("value", &Shape::new(Kind::Number).role(Role::Amount), "How many of the unit.");
const UNIT: Field = Field::required(
    "unit",
    &Shape::text(Format::Unit, "unit:piece"),
    "The unit, from the SAMM catalogue.",
);
pub const QUANTITY_3: Field = Field::required(
    "quantity",
    &Shape::object(&[AMOUNT, UNIT]),
    "How much of the child goes into the parent.",
);
pub const QUANTITY_1: Field = QUANTITY_3.of(&Shape::object(&[
    AMOUNT.named("quantityNumber"),
    UNIT.named("measurementUnit").of(&Shape::text(Format::Curie, "unit:piece").role(Role::Unit)),
]));

pub const fn link(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::Link)
}

pub const fn children(list: &'static Shape) -> Field {
    Field::required("childItems", list, "The parts one level down, which this part is made of.")
}

pub const fn parents(list: &'static Shape) -> Field {
    Field::required("parentItems", list, "The parts one level up, which this part goes into.")
}

pub const fn bom(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::Bom)
}

pub const fn usage(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::Usage)
}
