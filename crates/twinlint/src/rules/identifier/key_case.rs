use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "identifier/key-case",
    level: Level::Warning,
    summary: "A local identifier's key is wrongly cased.",
    why: "Early versions take any key, but receivers look for the standard ones letter for letter.",
    reference: "CX-0127 §2.1.4",
    example: Example::replace("SerialPart@2.0.0", "partInstanceId", "partInstanceID"),
    trigger: Trigger::On(&[Role::LocalIdentifier], check),
};

const KEYS: &[&str] = &[
    "manufacturerId",
    "manufacturerPartId",
    "customerPartId",
    "partInstanceId",
    "van",
    "batchId",
    "jisNumber",
    "jisCallDate",
    "parentOrderNumber",
];

fn check(cx: &mut Context, entry: Value) {
    // Where the model lists its keys, the format has spoken.
    if cx.model.key_format() != Some(Format::Any) {
        return;
    }
    let Some(key) = entry.get("key") else { return };
    let found = key.as_str().unwrap_or_default();
    if let Some(meant) = KEYS.iter().find(|known| same_letters(known, found) && **known != found) {
        let finding = cx.report(&RULE, key, format!("the key {} is wrongly cased", quote(found)));
        finding.help(format!("did you mean \"{meant}\"?")).replace(key, meant, None);
    }
}
