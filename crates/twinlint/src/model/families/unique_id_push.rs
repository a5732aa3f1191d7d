use super::link_pieces::*;
use super::message_pieces::*;
use super::part_pieces::{CUSTOMER_PART_ID, MANUFACTURER_PART_ID, identifier};
use super::prelude::*;
use crate::json::{Type, Value};
use crate::model::notification;

pub static UNIQUE_ID_PUSH: Family = Family {
    name: "UniqueIdPush",
    namespace: "",
    subject: Subject::Document(notification::version),
    summary: "Tells a customer the IDs of delivered parts; from 2.1.0 also tells a supplier where they went.",
    clause: "CX-0127 §4.1",
    mandatory: Some(Version(2, 0, 0)),
    successor: None,
    editions: &[
        Edition::document(Version(1, 0, 0), Deprecated, &V1),
        Edition::document(Version(2, 0, 0), Released, &TO_PARENT),
        Edition::document(Version(2, 1, 0), Released, &EITHER_WAY),
    ],
};

static V1: Shape = Shape::object(&[
    header(&HEADER_1),
    content(&Shape::object(&[INFORMATION, items(&Shape::list(&ITEM_1))])),
])
.role(Role::Push);
static TO_PARENT: Shape =
    Shape::object(&[header_for!(notification::TO_PARENT), content(&PARTS)]).role(Role::Push);
static TO_CHILD: Shape =
    Shape::object(&[header_for!(notification::TO_CHILD), content(&USAGES)]).role(Role::Push);
static EITHER_WAY: Shape = Shape::new(Kind::Either(&Either {
    options: &[&TO_CHILD, &TO_PARENT],
    choose: |message| if notification::is_to_child(message) { &TO_CHILD } else { &TO_PARENT },
}));

pub(super) static PARTS: Shape =
    Shape::object(&[TWIN_TYPE, INFORMATION, items(&Shape::list(&PART))]);
pub(super) static USAGES: Shape =
    Shape::object(&[TWIN_TYPE, INFORMATION, items(&Shape::list(&USAGE))]);

const HEADER_1: Shape = Shape::object(&[
    MESSAGE_ID.named("notificationId"),
    SENDER.named("senderBPN"),
    Field::required(
        "senderAddress",
        &Shape::text(Format::Any, "https://connector.example/dsp"),
        "The sender's connector.",
    ),
    RECEIVER.named("recipientBPN"),
    Field::required(
        "classification",
        &Shape::text(Format::OneOf(&["Child-Relationship"]), "Child-Relationship"),
        "The kind of message.",
    ),
])
.open();

const TWIN_TYPE: Field = Field::required(
    "digitalTwinType",
    &Shape::text(Format::OneOf(&["PartInstance", "PartType"]), "PartInstance"),
    "Single parts, or types of part.",
);
const MAKER: Field =
    Field::required("manufacturerId", &identifier("BPNL000000000065"), "The manufacturer's BPNL.");
const SERIAL: Field =
    Field::optional("partInstanceId", &identifier("PMP-0042"), "The serial number.");
const BATCH: Field = Field::optional("batchId", &identifier("B-2025-11"), "The batch number.");
const JIS: Field = Field::optional("jisNumber", &identifier("894651"), "The call-off number.");
const CALL_DATE: Field =
    Field::optional("jisCallDate", &identifier("2025-03-10"), "The date of the call-off.");
const ORDER: Field = Field::optional(
    "parentOrderNumber",
    &identifier("ORD-77"),
    "The order of the part that it goes into.",
);

static ITEM_1: Shape = Shape::object(&[
    MAKER,
    MANUFACTURER_PART_ID,
    CUSTOMER_PART_ID,
    SERIAL,
    BATCH.rare(),
    ITEM_ID.named("catenaxId"),
])
.role(Role::PushedPart);

static PART: Shape = Shape::new(Kind::Either(&Either {
    options: &[&SERIAL_ITEM, &BATCH_ITEM, &JIS_ITEM, &ANY_ITEM],
    choose: |item| match notification::number_keys(item)[..] {
        ["partInstanceId"] => &SERIAL_ITEM,
        ["batchId"] => &BATCH_ITEM,
        ["jisNumber"] => &JIS_ITEM,
        _ => &ANY_ITEM,
    },
}));

const fn item(fields: &'static [Field]) -> Shape {
    Shape::object(fields).role(Role::PushedPart)
}

static SERIAL_ITEM: Shape = item(&[MAKER, MANUFACTURER_PART_ID, CUSTOMER_PART_ID, SERIAL, ITEM_ID]);
static BATCH_ITEM: Shape = item(&[MAKER, MANUFACTURER_PART_ID, CUSTOMER_PART_ID, BATCH, ITEM_ID]);
static JIS_ITEM: Shape =
    item(&[MAKER, MANUFACTURER_PART_ID, CUSTOMER_PART_ID, JIS, CALL_DATE, ORDER, ITEM_ID]);
/// With no number or with several, which a rule reports.
static ANY_ITEM: Shape = item(&[
    MAKER,
    MANUFACTURER_PART_ID,
    CUSTOMER_PART_ID,
    SERIAL,
    BATCH,
    JIS,
    CALL_DATE,
    ORDER,
    ITEM_ID,
]);

static USAGE: Shape =
    Shape::new(Kind::Either(&Either { options: &[&AS_BUILT, &AS_PLANNED], choose: stage_of }));

/// What one of the two would accept goes to that one.
fn stage_of(usage: Value) -> &'static Shape {
    let is_flagged = |parent: Value| {
        parent.get("isOnlyPotentialParent").is_some_and(|flag| flag.kind() == Type::Boolean)
    };
    let parents = || usage.list("parentItems");
    if parents().all(is_flagged) || parents().any(|parent| parent.get("quantity").is_none()) {
        &AS_BUILT
    } else {
        &AS_PLANNED
    }
}

static AS_BUILT: Shape = usage(&[
    CATENA_X_ID,
    parents(&Shape::set(&link(&[
        LINKED_ID,
        PARTNER_3,
        CREATED_ON_3,
        MODIFIED_ON_3,
        QUANTITY_3.now_optional().rare(),
        Field::required(
            "isOnlyPotentialParent",
            &Shape::new(Kind::Boolean),
            "It is one of several parents that are possible.",
        ),
    ]))),
])
.open();
static AS_PLANNED: Shape = usage(&[
    CATENA_X_ID,
    parents(&Shape::set(&link(&[
        LINKED_ID,
        PARTNER_3,
        CREATED_ON_3,
        MODIFIED_ON_3,
        QUANTITY_3,
        VALIDITY_PERIOD_3,
    ]))),
]);
