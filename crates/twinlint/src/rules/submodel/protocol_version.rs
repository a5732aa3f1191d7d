use super::fixed_value::report_absent;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/protocol-version",
    level: Level::Error,
    summary: "An endpoint has no endpointProtocolVersion.",
    why: "The Tractus-X registry fails on such a twin, though its OpenAPI file calls the property optional.",
    reference: "Tractus-X Digital Twin Registry",
    example: Example::remove(
        "SubmodelDescriptor",
        "/endpoints/0/protocolInformation/endpointProtocolVersion",
    ),
    trigger: Trigger::On(&[Role::Shell, Role::Submodel], check),
};

const NAME: &str = "endpointProtocolVersion";

fn check(cx: &mut Context, descriptor: Value) {
    for information in
        descriptor.list("endpoints").filter_map(|endpoint| endpoint.get("protocolInformation"))
    {
        if information.kind() == Type::Object && information.get(NAME).is_none() {
            report_absent(cx, &RULE, information, NAME, r#"["1.1"]"#);
        }
    }
}
