use crate::rules::prelude::*;
use crate::rules::submodel::semantic_id::check_urn;

pub static RULE: Rule = Rule {
    id: "push/semantic-id",
    level: Level::Warning,
    summary: "An event's submodelSemanticId is not the published URN of the aspect that it means.",
    why: "The API takes any text, but the receiver finds the submodel by it, letter for letter.",
    reference: "Digital Twin Event API 3.0.0",
    example: Example::replace("DigitalTwinEvent", "urn:samm", "urn:bamm"),
    trigger: Trigger::On(&[Role::Event], check),
};

fn check(cx: &mut Context, message: Value) {
    for value in notification::events(message).filter_map(|event| event.get("submodelSemanticId")) {
        if let Some(urn) = value.as_str() {
            check_urn(cx, &RULE, value, urn);
        }
    }
}
