//! What Unique ID Push and the Digital Twin Event API share.

use super::link_pieces::{CATENA_X_ID, PARTNER_3};
use super::part_pieces::{identifier, moment};
use super::prelude::*;
use crate::model::notification;

/// The header of a message whose example has this context.
macro_rules! header_for {
    ($context:expr) => {
        header(&Shape::object(&[
            MESSAGE_ID,
            CONTEXT.of(&Shape::text(Format::Any, $context)),
            SENT,
            SENDER,
            RECEIVER,
            RESPONSE_BY,
            RELATED,
            HEADER_VERSION,
        ]))
    };
}
pub(super) use header_for;

pub const fn header(object: &'static Shape) -> Field {
    Field::required("header", object, "Who sends it to whom, and when.")
}

pub const fn content(object: &'static Shape) -> Field {
    Field::required("content", object, "What the message says.")
}

pub const fn items(list: &'static Shape) -> Field {
    Field::required("listOfItems", list, "The parts that the message is about.")
}

const UUID: Shape = Shape::text(Format::Uuid, "urn:uuid:4a8e2c61-7f3b-4d09-85c2-e19b6d3a7f05");
const TIME: Shape = moment(Format::Timestamp, "2025-03-12T09:30:00Z");

pub const MESSAGE_ID: Field = Field::required("messageId", &UUID, "A new UUID for each message.");
pub const CONTEXT: Field = Field::required(
    "context",
    &Shape::text(Format::Any, notification::TO_PARENT),
    "The kind of message, and its version.",
);
pub const SENT: Field = Field::required("sentDateTime", &TIME, "When it was sent, with a zone.");
pub const SENDER: Field = Field::required(
    "senderBpn",
    &Shape::text(Format::Bpnl, "BPNL000000000065").role(Role::Partner),
    "The sender's BPNL.",
);
pub const RECEIVER: Field = Field::required("receiverBpn", PARTNER_3.shape, "The receiver's BPNL.");
pub const RESPONSE_BY: Field =
    Field::optional("expectedResponseBy", &TIME, "When an answer is due.").rare();
pub const RELATED: Field =
    Field::optional("relatedMessageId", &UUID, "An earlier message that this one follows.").rare();
pub const HEADER_VERSION: Field = Field::required(
    "version",
    &Shape::text(Format::Version, notification::HEADER_VERSION),
    "The version of the header's model.",
);

pub const INFORMATION: Field = Field::optional(
    "information",
    &Shape::text(Format::AtMost(1000), "Delivery 4711"),
    "A note for people.",
);

pub const ITEM_ID: Field =
    CATENA_X_ID.of(&identifier("urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01"));
