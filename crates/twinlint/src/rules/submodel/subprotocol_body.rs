use crate::model::endpoint::{is_url, parameter};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/subprotocol-body",
    level: Level::Error,
    summary: "A subprotocolBody lacks the asset's id or the connector's dspEndpoint.",
    why: "A consumer needs both, in either order, to negotiate a contract.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::replace("SubmodelDescriptor", "id=pump-asset;", ""),
    trigger: Trigger::On(&[Role::Endpoint], check),
};

fn check(cx: &mut Context, endpoint: Value) {
    let body = endpoint
        .get("protocolInformation")
        .and_then(|information| information.get("subprotocolBody"));
    let Some((body, text)) = body.zip(body.and_then(Value::as_str)) else { return };
    let complaint = match (parameter(text, "id"), parameter(text, "dspEndpoint")) {
        (None, None) => "has neither an id nor a dspEndpoint",
        (None, _) => "has no id",
        (_, None) => "has no dspEndpoint",
        (_, Some(address)) if !is_url(address) => "has a dspEndpoint that is not an HTTP URL",
        _ => return,
    };
    cx.report(&RULE, body, format!("the subprotocolBody {} {complaint}", quote(text)))
        .help("write id=ASSET;dspEndpoint=URL, without spaces");
}
