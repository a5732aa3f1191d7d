use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "identifier/key-case",
    level: Level::Warning,
    summary: "A local identifier's key is wrongly cased.",
    why: "Early versions take any key, but receivers look for the standard ones letter for letter.",
    reference: "CX-0127 §2.1.4",
    example: Example::replace("SerialPart@2.0.0", "partInstanceId", "partInstanceID"),
    trigger: Trigger::On(&[Role::LocalIdentifier, Role::SpecificAssetId], check),
};

fn check(cx: &mut Context, entry: Value) {
    // Where the model lists its keys, the format has spoken.
    if cx.model.key_format().is_some_and(|format| format != Format::Any) {
        return;
    }
    let Some(key) = entry.get("key").or_else(|| entry.get("name")) else { return };
    let found = key.as_str().unwrap_or_default();

    // A twin that lacks a mandatory name has an error for it.
    let is_told = |name: &str| {
        !cx.model.family.is_aspect()
            && !["customerPartId", "van", "parentOrderNumber", "jisCallDate"].contains(&name)
    };
    if let Some(meant) = descriptor::miscased(found).filter(|meant| !is_told(meant)) {
        let finding = cx.report(&RULE, key, format!("the key {} is wrongly cased", quote(found)));
        finding.help(format!("did you mean \"{meant}\"?")).replace(key, meant, None);
    }
}
