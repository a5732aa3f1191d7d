use crate::rules::prelude::*;
use crate::words::trim;

pub static RULE: Rule = Rule {
    id: "identifier/blank",
    level: Level::Warning,
    summary: "An identifier is empty, or only white space.",
    why: "The schema takes any text, but nobody can find a part by a blank number.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("SerialPart", "/partTypeInformation/manufacturerPartId", r#""""#),
    trigger: Trigger::On(&[Role::Identifier], check),
};

fn check(cx: &mut Context, identifier: Value) {
    if identifier.as_str().is_some_and(|text| trim(text).is_empty()) {
        cx.report(&RULE, identifier, "this identifier is blank".to_owned())
            .help("fill it in, or leave it out if it is optional");
    }
}
