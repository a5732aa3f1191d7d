use super::fixed_value::{FIXED, has_likeness, report_absent};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/unnamed-protocol",
    level: Level::Warning,
    summary: "An endpoint has no endpointProtocol or no subprotocolBodyEncoding.",
    why: "The registry takes it, but CX-0002 sets both, and consumers may look for them.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::remove(
        "SubmodelDescriptor",
        "/endpoints/0/protocolInformation/endpointProtocol",
    ),
    trigger: Trigger::On(&[Role::Endpoint], check),
};

fn check(cx: &mut Context, endpoint: Value) {
    let information = endpoint.get("protocolInformation");
    let Some(information) = information.filter(|object| object.kind() == Type::Object) else {
        return;
    };
    for (name, wanted) in FIXED.into_iter().filter(|(name, _)| !has_likeness(information, name)) {
        report_absent(cx, &RULE, information, name, &quote(wanted));
    }
}
