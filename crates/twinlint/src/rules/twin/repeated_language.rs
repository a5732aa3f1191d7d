use std::collections::HashMap;

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/repeated-language",
    level: Level::Error,
    summary: "A descriptor has two descriptions in one language.",
    why: "The Tractus-X registry keeps one text for each language, and fails on a second.",
    reference: "Tractus-X Digital Twin Registry",
    example: Example::set(
        "ShellDescriptor",
        "/description",
        r#"[{"language": "en", "text": "Pump"}, {"language": "en", "text": "For coolant"}]"#,
    ),
    trigger: Trigger::On(&[Role::Shell, Role::Submodel], check),
};

fn check(cx: &mut Context, descriptor: Value) {
    let mut texts = HashMap::new();
    for entry in descriptor.list("description") {
        let Some(value) = entry.get("language") else { continue };
        let Some(language) = value.as_str() else { continue };
        let Some(earlier) = texts.insert(language, entry.text("text")) else { continue };
        let finding = cx
            .report(&RULE, value, format!("there is a description in {} already", quote(language)))
            .help("join the two texts, or correct the language");
        if earlier == entry.text("text") {
            let removal = Edit::removal(entry.document().text(), entry.span());
            finding.fix("remove the repeat", None, vec![removal]);
        }
    }
}
