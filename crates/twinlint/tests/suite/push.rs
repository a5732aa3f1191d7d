mod events;

use serde_json::{Value, json};
use twinlint::Converter;

use crate::convert_guarantees::assert_nothing_lost;
use crate::support::*;

fn findings(message: &Value) -> Vec<&'static str> {
    let named = validator(Some("UniqueIdPush")).validate(&message.to_string());
    assert_eq!(rule_ids(&validator(None).validate(&message.to_string())), rule_ids(&named));
    rule_ids(&named)
}

#[test]
fn built_messages_are_valid() {
    let parts = push_of(
        &["SerialPart", "Batch", "JustInSequencePart", "SerialPart@1.0.1", "ShellDescriptor"]
            .map(example),
    );
    assert_eq!(findings(&parts), [""; 0]);
    assert_eq!(parts["content"]["listOfItems"][3]["partInstanceId"], "PMP-0042");
    assert_eq!(findings(&push_of(&[example("PartTypeInformation")])), ["push/strict-receiver"]);
    let usage = push_of(&[example("SingleLevelUsageAsPlanned")]);
    assert_eq!(
        (findings(&usage), &usage["content"]["digitalTwinType"]),
        (vec![], &json!("PartType"))
    );
}

#[test]
fn one_mistake_in_an_item_gives_one_message() {
    let message = push_of(&["SerialPart", "Batch", "JustInSequencePart"].map(example));
    for (path, value, rule) in [
        ("/1/manufacturerPartId", json!(null), "shape/required"),
        ("/1/batchId", json!(7), "shape/type"),
        ("/0/batchId", json!("B-1"), "push/item-kind"),
        ("/2/jisNumber", json!(null), "push/item-kind"),
        ("/2/jisCallDate", json!("yesterday"), "push/item-id"),
    ] {
        assert_eq!(
            findings(&with(message.clone(), &format!("/content/listOfItems{path}"), value)),
            [rule],
            "{path}"
        );
    }
}

#[test]
fn the_context_must_name_the_direction_of_the_items() {
    let message = example_with(
        "UniqueIdPush@2.1.0",
        "/header/context",
        example("UniqueIdPush")["header"]["context"].take(),
    );
    assert_eq!(findings(&message), ["push/context"]);
}

#[test]
fn an_old_message_converts_but_for_its_time() {
    let old = example("UniqueIdPush@1.0.0");
    assert_eq!(findings(&old), ["model/outdated"]);
    let convert = |settings, text: &str| Converter::new(options(settings)).unwrap().convert(text);
    let missing: Vec<_> =
        convert(json!({}), &old.to_string()).missing.into_iter().map(|entry| entry.path).collect();
    assert_eq!(missing, ["/header/sentDateTime"]);
    let conversion = convert(
        json!({ "values": { "/header/sentDateTime": "2023-05-02T10:00:00Z" } }),
        &old.to_string(),
    );
    assert!(conversion.ok && conversion.report.diagnostics.is_empty(), "{conversion:#?}");
    assert_nothing_lost(&old, &conversion);
    for text in [conversion.text, example_text("UniqueIdPush@2.1.0")] {
        let again = convert(json!({ "from": "UniqueIdPush", "to": "UniqueIdPush" }), &text);
        assert!(again.ok && again.text == text, "{again:#?}");
    }
}
