use std::collections::HashMap;

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/reused-id",
    level: Level::Error,
    summary: "A twin, its part or one of its submodels share an ID.",
    why: "The globalAssetId names the real part, and each id names one descriptor. They only look \
          alike. A consumer could not choose \
          between two submodels of one aspect and version either.",
    reference: "Traceability KIT, Register Digital Twins",
    example: Example::set(
        "ShellDescriptor",
        "/id",
        r#""urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01""#,
    ),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let mut owners = HashMap::new();
    let own = [("globalAssetId", "the part's globalAssetId"), ("id", "the twin's id")]
        .map(|(name, owner)| (shell.get(name), owner));
    let of_submodels = shell.list("submodelDescriptors").flat_map(|submodel| {
        [
            (submodel.get("id"), "the id of another submodel"),
            (
                descriptor::semantic_id(submodel).map(|(value, _)| value),
                "the semanticId of another submodel",
            ),
        ]
    });
    for (value, owner) in own.into_iter().chain(of_submodels) {
        let Some((value, text)) = value.zip(value.and_then(Value::as_str)) else { continue };
        if let Some(first) = owners.insert(uuid::key(text), owner) {
            cx.report(&RULE, value, format!("{} is {first} already", quote(text)))
                .help("give each its own");
        }
    }
}
