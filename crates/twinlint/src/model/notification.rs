//! Reads the facts of a message of Unique ID Push or the Digital Twin Event API.

use serde::Serialize;

use super::{Subject, Version};
use crate::json::{Input, Items, Source, Value};

pub const TO_PARENT: &str = "IndustryCore-UniqueIDPush-ConnectToParent:2.0.0";
pub const TO_CHILD: &str = "IndustryCore-UniqueIDPush-ConnectToChild:2.1.0";
pub const HEADER_VERSION: &str = "3.0.0";

/// What a message is for. The names are the paths of the Digital Twin Event API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "MessageOperation"))]
#[serde(rename_all = "kebab-case")]
pub enum Operation {
    ConnectToParent,
    ConnectToChild,
    SubmodelUpdate,
    Feedback,
}

impl Operation {
    pub const ALL: [Self; 4] =
        [Self::ConnectToParent, Self::ConnectToChild, Self::SubmodelUpdate, Self::Feedback];

    /// The content decides, since the context may be the mistake.
    pub fn of(message: Value) -> Self {
        let in_content = |name| message.get("content").and_then(|content| content.get(name));
        let is_push = in_content("digitalTwinType").is_some();
        let by_item = |item: Value| {
            let signs =
                [("parentItems", Self::ConnectToChild), ("manufacturerId", Self::ConnectToParent)];
            signs.into_iter().find_map(|(name, operation)| item.get(name).map(|_| operation))
        };
        let by_context = || {
            let mut fitting =
                Self::ALL.into_iter().filter(|operation| !is_push || operation.is_push());
            fitting.find(|operation| context(message).contains(operation.name()))
        };
        items(message)
            .find_map(by_item)
            .or(in_content("listOfEvents").map(|_| Self::SubmodelUpdate))
            .or(in_content("status").filter(|_| !is_push).map(|_| Self::Feedback))
            .or_else(by_context)
            .unwrap_or(Self::ConnectToParent)
    }

    pub fn is_push(self) -> bool {
        matches!(self, Self::ConnectToParent | Self::ConnectToChild)
    }

    /// As a context spells it.
    pub fn name(self) -> &'static str {
        self.event_context().split(['-', ':']).nth(2).unwrap_or_default()
    }

    pub const fn event_context(self) -> &'static str {
        match self {
            Self::ConnectToParent => "IndustryCore-DigitalTwinEventAPI-ConnectToParent:3.0.0",
            Self::ConnectToChild => "IndustryCore-DigitalTwinEventAPI-ConnectToChild:3.0.0",
            Self::SubmodelUpdate => "IndustryCore-DigitalTwinEventAPI-SubmodelUpdate:3.0.0",
            Self::Feedback => "IndustryCore-DigitalTwinEventAPI-Feedback:3.0.0",
        }
    }

    /// Each context that it has in some version of the APIs, oldest first.
    pub fn contexts(self) -> impl Iterator<Item = &'static str> + Clone {
        let pushes: &[_] = match self {
            Self::ConnectToParent => {
                &[TO_PARENT, "IndustryCore-UniqueIDPush-ConnectToParent:2.1.0"]
            }
            Self::ConnectToChild => &[TO_CHILD],
            Self::SubmodelUpdate | Self::Feedback => &[],
        };
        pushes.iter().copied().chain([self.event_context()])
    }
}

/// The operation of the message in an input. Nothing if it is no message.
pub fn message_operation<'a>(input: impl Into<Input<'a>>) -> Option<Operation> {
    let source = Source::new(input.into()).ok()?;
    let document = source.parse().ok()?;
    is_message(document.root()).then(|| Operation::of(document.root()))
}

fn is_message(document: Value) -> bool {
    let context = context(document).to_ascii_lowercase();
    let has_list =
        |content: Value| content.get("listOfItems").or(content.get("listOfEvents")).is_some();
    context.contains("uniqueidpush")
        || context.contains("digitaltwinevent")
        || header(document, "classification") == Some("Child-Relationship")
        || document.get("content").is_some_and(has_list)
}

/// Whether this is one of the messages that only the Digital Twin Event API has.
pub fn is_event(document: Value) -> bool {
    is_message(document) && !Operation::of(document).is_push()
}

/// Which version a message is, if it is a push at all.
pub fn version(message: Value) -> Option<Version> {
    let header = |name| header(message, name);
    if !is_message(message) || !Operation::of(message).is_push() {
        return None;
    }
    Some(
        if header("messageId").is_none()
            && header("notificationId").or(header("recipientBPN")).is_some()
        {
            Version(1, 0, 0)
        } else if is_to_child(message) {
            Version(2, 1, 0)
        } else {
            Version(2, 0, 0)
        },
    )
}

pub fn header<'a>(message: Value<'a>, name: &str) -> Option<&'a str> {
    message.get("header")?.text(name)
}

fn context(message: Value<'_>) -> &str {
    header(message, "context").unwrap_or_default()
}

pub fn twin_type(message: Value<'_>) -> Option<&str> {
    message.get("content")?.text("digitalTwinType")
}

pub fn items(message: Value<'_>) -> Items<'_> {
    Items::of(message, message.get("content").and_then(|content| content.get("listOfItems")))
}

pub fn is_to_child(message: Value) -> bool {
    Operation::of(message) == Operation::ConnectToChild
}

/// The numbers that an item has. Exactly one says what kind it is.
pub fn number_keys(item: Value) -> Vec<&'static str> {
    Subject::NUMBER_KEYS.into_iter().filter(|key| item.text(key).is_some()).collect()
}

pub fn events(message: Value<'_>) -> Items<'_> {
    Items::of(message, message.get("content").and_then(|content| content.get("listOfEvents")))
}

pub fn item_id(item: Value<'_>) -> Option<Value<'_>> {
    item.get("catenaXId").or_else(|| item.get("catenaxId"))
}
