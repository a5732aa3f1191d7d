use super::message_pieces::*;
use super::prelude::*;
use super::unique_id_push::{PARTS, USAGES};
use crate::json::Type;
use crate::model::notification::{self, Operation};

const VERSION: Version = Version(3, 0, 0);

pub static DIGITAL_TWIN_EVENT: Family = Family {
    name: "DigitalTwinEvent",
    namespace: "",
    subject: Subject::Document(|message| notification::is_event(message).then_some(VERSION)),
    summary: "Tells a partner that a submodel has changed, or how a message was processed; also either push.",
    clause: "Digital Twin Event API 3.0.0",
    mandatory: None,
    successor: None,
    editions: &[Edition::document(VERSION, Released, &ANY)],
};

static ANY: Shape = Shape::new(Kind::Either(&Either {
    options: &[&UPDATE, &FEEDBACK, &TO_PARENT, &TO_CHILD],
    choose: |message| match Operation::of(message) {
        Operation::SubmodelUpdate => &UPDATE,
        Operation::Feedback => &FEEDBACK,
        Operation::ConnectToParent => &TO_PARENT,
        Operation::ConnectToChild => &TO_CHILD,
    },
}));

static TO_PARENT: Shape =
    Shape::object(&[header_for!(Operation::ConnectToParent.event_context()), content(&PARTS)])
        .role(Role::Push);
static TO_CHILD: Shape =
    Shape::object(&[header_for!(Operation::ConnectToChild.event_context()), content(&USAGES)])
        .role(Role::Push);
static UPDATE: Shape = Shape::object(&[
    header_for!(Operation::SubmodelUpdate.event_context()),
    content(&Shape::object(&[
        INFORMATION,
        Field::required(
            "listOfEvents",
            &Shape::list(&CHANGE),
            "What has happened to which submodel.",
        ),
    ])),
])
.role(Role::Event);
static FEEDBACK: Shape = Shape::object(&[
    header_for!(Operation::Feedback.event_context()),
    content(&Shape::object(&[STATUS, STATUS_MESSAGE, items(&Shape::list(&OUTCOME))])),
])
.role(Role::Event);

const CHANGE: Shape = Shape::object(&[
    Field::required(
        "eventType",
        &Shape::text(Format::AtMost(2048), "UpdateSubmodel"),
        "CreateSubmodel, UpdateSubmodel or DeleteSubmodel.",
    ),
    ITEM_ID,
    Field::required(
        "submodelSemanticId",
        &Shape::text(Format::AtMost(2048), "urn:samm:io.catenax.serial_part:3.0.0#SerialPart"),
        "The URN of the submodel's aspect model.",
    ),
])
.role(Role::PushedPart);

const STATUS: Field = Field::required(
    "status",
    &Shape::text(Format::OneOf(&["OK", "ERROR"]), "ERROR"),
    "Whether it could be processed.",
);
const STATUS_MESSAGE: Field = Field::optional(
    "statusMessage",
    &Shape::text(Format::AtMost(2048), "This part was never ordered."),
    "Why it could not, for people.",
);

const OUTCOME: Shape = Shape::object(&[
    ITEM_ID,
    STATUS,
    STATUS_MESSAGE,
    Field::optional(
        "errorMessage",
        &Shape::text(Format::Any, "This part was never ordered."),
        "The API demands it, and does not say what it is.",
    )
    .tolerating(&[Type::Null, Type::Boolean, Type::Number, Type::Array, Type::Object]),
])
.role(Role::PushedPart);
