//! The Digital Twin Event API 3.0.0, and the context and twin type of every message.

use serde_json::{Value, json};
use twinlint::model::notification::{Operation, message_operation};

use crate::support::*;

fn message(operation: Operation) -> Value {
    let content = match operation {
        Operation::ConnectToParent => example("UniqueIdPush")["content"].take(),
        Operation::ConnectToChild => example("UniqueIdPush@2.1.0")["content"].take(),
        Operation::SubmodelUpdate => example("DigitalTwinEvent")["content"].take(),
        Operation::Feedback => json!({ "status": "ERROR", "listOfItems": [
            { "catenaXId": fresh(0).uuid(0), "status": "ERROR", "errorMessage": "never ordered" },
        ] }),
    };
    let message = example_with("DigitalTwinEvent", "/content", content);
    with(message, "/header/context", json!(operation.event_context()))
}

/// The same with the model named and detected.
fn findings(message: &Value) -> Vec<&'static str> {
    let [named, detected] = [Some("DigitalTwinEvent"), None]
        .map(|model| rule_ids(&validator(model).validate(&message.to_string())));
    assert_eq!(named, detected, "{message}");
    named
}

#[test]
fn each_message_is_valid_with_its_own_contexts_alone() {
    for operation in Operation::ALL {
        for other in Operation::ALL {
            for context in other.contexts() {
                let message = with(message(operation), "/header/context", json!(context));
                assert_eq!(message_operation(&message.to_string()), Some(operation));
                let expected = Vec::from_iter((other != operation).then_some("push/context"));
                assert_eq!(findings(&message), expected, "{operation:?} as {context}");
            }
        }
    }
    assert_eq!(message_operation(&example_text("SerialPart")), None);
}

#[test]
fn a_context_must_exist() {
    for (context, rule) in [
        ("IndustryCore-UniqueIDPush-ConnectToParent:2.x.x", None),
        ("IndustryCore-UniqueIdPush-ConnectToParent:2.0.0", Some("push/context-spelling")),
        ("IndustryCore-DigitalTwinEvent-ConnectToParent:3.0.0", Some("push/context-spelling")),
        ("IndustryCore-UniqueIDPush-ConnectToParent:3.0.0", Some("push/context")),
        ("IndustryCore-DigitalTwinEventAPI-ConnectToParent:2.0.0", Some("push/context")),
        ("IndustryCore-UniqueIDPush-ConnectToSibling:2.0.0", Some("push/context")),
        ("TRACE-QM-Alert:1.0.0", Some("push/context")),
        ("urn:samm:io.catenax.serial_part:3.0.0#SerialPart", Some("push/context")),
    ] {
        let message = example_with("UniqueIdPush", "/header/context", json!(context));
        assert_eq!(findings(&message), Vec::from_iter(rule), "{context}");
    }
}

#[test]
fn the_twin_type_must_fit_the_items() {
    for (name, wrong) in [
        ("SerialPart", "PartType"),
        ("Batch", "PartType"),
        ("JustInSequencePart", "PartType"),
        ("SingleLevelUsageAsBuilt", "PartType"),
        ("SingleLevelUsageAsPlanned", "PartInstance"),
    ] {
        let push = push_of(&[example(name)]);
        assert!(!findings(&push).contains(&"push/twin-type"), "{name}");
        let report = validator(None)
            .validate(&with(push, "/content/digitalTwinType", json!(wrong)).to_string());
        assert_eq!(error_paths(&report), ["/content/digitalTwinType"], "{name}");
    }
}

#[test]
fn one_mistake_in_an_event_gives_one_message() {
    use Operation::{Feedback, SubmodelUpdate};
    for (operation, path, value, rule) in [
        (SubmodelUpdate, "/content/listOfEvents", json!(null), "shape/required"),
        (SubmodelUpdate, "/content/listOfEvents/0/eventType", json!("Update"), "push/event-type"),
        (SubmodelUpdate, "/content/listOfEvents/0/catenaXId", json!("7"), "push/item-id"),
        (
            SubmodelUpdate,
            "/content/listOfEvents/0/submodelSemanticId",
            json!("part"),
            "push/semantic-id",
        ),
        (SubmodelUpdate, "/header/sentDateTime", json!("2025-03-12T09:30:00"), "push/sent-time"),
        (Feedback, "/content/status", json!(null), "shape/required"),
        (Feedback, "/content/listOfItems/0/status", json!("FAILED"), "shape/enum"),
        (Feedback, "/content/listOfItems/0/errorMessage", json!(null), "push/error-message"),
    ] {
        assert_eq!(findings(&with(message(operation), path, value)), [rule], "{path}");
    }
}
