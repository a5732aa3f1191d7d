use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "submodel/fixed-value",
    level: Level::Error,
    summary: "An endpoint's protocol is not HTTP, its version not 1.1, or its body's encoding not plain.",
    why: "CX-0002 fixes these values, and consumers pass over an endpoint with others. HTTP stands for https addresses too.",
    reference: "Traceability KIT, Submodel Descriptors",
    example: Example::replace("SubmodelDescriptor", r#""HTTP""#, r#""HTTPS""#),
    trigger: Trigger::On(&[Role::Endpoint], check),
};

pub const FIXED: [(&str, &str); 2] =
    [("endpointProtocol", "HTTP"), ("subprotocolBodyEncoding", "plain")];

fn check(cx: &mut Context, endpoint: Value) {
    let Some(information) = endpoint.get("protocolInformation") else { return };
    for (name, wanted) in FIXED {
        let Some(value) = information.get(name) else { continue };
        if let Some(text) = value.as_str().filter(|text| *text != wanted) {
            let is_same =
                same_letters(text, wanted) || (wanted == "HTTP" && same_letters(text, "HTTPS"));
            cx.report(&RULE, value, format!("\"{name}\" cannot be {}", quote(text)))
                .help(format!("write \"{wanted}\""))
                .replace(value, wanted, (!is_same).then_some("the endpoint follows CX-0002"));
        }
    }
    let Some(list) =
        information.get("endpointProtocolVersion").filter(|list| list.kind() == Type::Array)
    else {
        return;
    };
    // An item that is no text is a mistake already.
    let versions: Option<Vec<_>> = list.items().map(Value::as_str).collect();
    if versions.is_some_and(|versions| versions != ["1.1"]) {
        let edit = Edit::new(list.span(), r#"["1.1"]"#);
        cx.report(&RULE, list, r#""endpointProtocolVersion" is not ["1.1"]"#.to_owned())
            .help("give the version of HTTP that CX-0002 fixes, and no other")
            .fix(r#"change it to ["1.1"]"#, Some("the data plane speaks HTTP 1.1"), vec![edit]);
    }
}

/// A misspelt name has its own message and fix.
pub fn has_likeness(object: Value, name: &str) -> bool {
    object.get(name).is_some()
        || object.members().any(|member| closest(member.name(), [name]).is_some())
}

/// Reports that a value is missing, with the fix that puts it after the `href`.
pub fn report_absent(
    cx: &mut Context,
    rule: &'static Rule,
    information: Value,
    name: &'static str,
    json: &str,
) {
    let finding = cx.report_missing(rule, information, name).help(format!("add it, as {json}"));
    let href = information.members().find(|member| member.name() == "href");
    let Some(href) = href.filter(|_| !has_likeness(information, name)) else { return };
    let before = &information.document().text()[..href.key.span().start];
    let (space, end) = (&before[before.trim_end().len()..], href.value.span().end);
    let is_http = href.value.as_str().is_some_and(|address| address.starts_with("http"));
    let edit = Edit::new(end..end, format!(",{space}\"{name}\": {json}"));
    finding.fix(&format!("add it as {json}"), (!is_http).then_some("it speaks HTTP"), vec![edit]);
}
