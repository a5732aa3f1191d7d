//! Unique ID Push. The old message does not say when it was sent, so that stays missing.

use crate::convert::node::Node;
use crate::convert::work::Work;
use crate::model::notification::{HEADER_VERSION, TO_PARENT};

pub fn to_2<'a>(message: &mut Node<'a>, work: &mut Work<'a>) {
    if let Some(header) = message.get("header") {
        work.rename(header, "notificationId", "messageId");
        work.rename(header, "senderBPN", "senderBpn");
        work.rename(header, "recipientBPN", "receiverBpn");
        work.drop_member(header, "senderAddress", "connectors are now found by the BPNL");
        work.drop_member(header, "classification", "the context now says the kind of message");
        work.place(
            header,
            None,
            "context",
            Node::derived(TO_PARENT, "the context of connect-to-parent"),
        );
        work.place(
            header,
            None,
            "version",
            Node::derived(HEADER_VERSION, "the version of the new header"),
        );
    }
    let Some(content) = message.get("content") else { return };
    if content.peek("digitalTwinType").is_none() {
        content.insert(
            Some(0),
            "digitalTwinType",
            Node::derived("PartInstance", "1.0.0 had serial parts and batches only"),
        );
    }
    for item in content.each("listOfItems") {
        work.rename(item, "catenaxId", "catenaXId");
        if item
            .text_of("batchId")
            .is_some_and(|number| item.text_of("partInstanceId") == Some(number))
        {
            work.drop_member(
                item,
                "partInstanceId",
                "it repeats the batchId, and an item is of one kind",
            );
        }
    }
}
