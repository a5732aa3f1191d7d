use crate::model::endpoint::{is_url, wants_suffix};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/href",
    level: Level::Error,
    summary: "A submodel's href is no URL, or does not end in /submodel.",
    why: "Consumers append /$value to it. Only under the interface SUBMODEL-VALUE-3.1 is it called \
          as it is.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::replace("SubmodelDescriptor", "pump42/submodel", "pump42"),
    trigger: Trigger::On(&[Role::Endpoint], check),
};

fn check(cx: &mut Context, endpoint: Value) {
    let href = endpoint.get("protocolInformation").and_then(|information| information.get("href"));
    let Some((href, text)) = href.zip(href.and_then(Value::as_str)) else { return };
    if !is_url(text) {
        cx.report(&RULE, href, format!("the href {} is not an HTTP URL", quote(text)))
            .help("give the address of the connector's data plane");
    } else if endpoint.text("interface").is_some_and(wants_suffix) && !text.ends_with("/submodel") {
        let finding =
            cx.report(&RULE, href, format!("the href {} does not end in /submodel", quote(text)));
        finding.help("end it in /submodel; consumers append /$value");
        let base =
            text.trim_end_matches("/$value").trim_end_matches('/').trim_end_matches("/submodel");
        if !text.contains(['?', '#']) {
            finding.replace(href, &[base, "/submodel"].concat(), Some("the service answers there"));
        }
    }
}
