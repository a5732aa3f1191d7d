use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "push/error-message",
    level: Level::Warning,
    summary: "An item of a feedback has no errorMessage.",
    why: "The OpenAPI file requires one on each item, but defines only statusMessage. A receiver that \
          follows it to the letter refuses the message.",
    reference: "Digital Twin Event API 3.0.0",
    example: Example::Text(
        r#"{"header": {"messageId": "4a8e2c61-7f3b-4d09-85c2-e19b6d3a7f05", "version": "3.0.0",
"context": "IndustryCore-DigitalTwinEventAPI-Feedback:3.0.0", "sentDateTime": "2025-03-12T09:30:00Z",
"senderBpn": "BPNL00000003AYRE", "receiverBpn": "BPNL000000000065"},
"content": {"status": "OK", "listOfItems": [
{"catenaXId": "6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01", "status": "OK"}
]}}"#,
    ),
    trigger: Trigger::On(&[Role::Event], check),
};

fn check(cx: &mut Context, message: Value) {
    let lacks_it = |item: &Value| item.kind() == Type::Object && item.get("errorMessage").is_none();
    for item in notification::items(message).filter(lacks_it) {
        cx.report_missing(&RULE, item, "errorMessage")
            .help("strict receivers want it; repeat the statusMessage, or give an empty text");
    }
}
