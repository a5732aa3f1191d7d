use crate::rules::Finding;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/missing-id",
    level: Level::Error,
    summary: "A mandatory specific asset ID is missing.",
    why: "Every twin needs manufacturerId, manufacturerPartId and digitalTwinType. A part instance \
          also needs intrinsicId, and its partInstanceId, batchId or jisNumber.",
    reference: "CX-0127 §2.1.4",
    example: Example::remove("ShellDescriptor", "/specificAssetIds/4"),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let Some(list) = shell.get("specificAssetIds").filter(|list| list.kind() == Type::Array) else {
        return;
    };
    // An entry without a name or a value is a mistake already, and may be the one that is meant.
    if list.items().any(|entry| descriptor::AssetId::of(entry).is_none()) {
        return;
    }
    let kind = descriptor::kind(shell);
    let is_instance = kind.map_or_else(
        || {
            descriptor::asset_id(shell, "digitalTwinType")
                .is_some_and(|id| id.text() == "PartInstance")
        },
        Subject::is_instance,
    );
    let number =
        kind.and_then(Subject::number_key).unwrap_or("partInstanceId, batchId or jisNumber");
    let needed = ["manufacturerId", "manufacturerPartId", "digitalTwinType", number, "intrinsicId"];
    for name in &needed[..if is_instance { 5 } else { 3 }] {
        if !descriptor::asset_ids(shell).any(|id| id.name == *name) {
            report(cx, shell, list, name).reference(if kind == Some(Subject::PartType) {
                "CX-0126 §2.1.4"
            } else {
                RULE.reference
            });
        }
    }
}

fn report<'c>(cx: &'c mut Context, shell: Value, list: Value, name: &str) -> &'c mut Finding {
    let message = format!("the specific asset IDs have no {name}");
    let is_slip = |id: &descriptor::AssetId| {
        !descriptor::NAMES.contains(&id.name)
            && closest(id.name, descriptor::NAMES.iter().copied()) == Some(name)
    };
    if let Some((id, key)) =
        descriptor::asset_ids(shell).find(is_slip).and_then(|id| Some((id, id.entry.get("name")?)))
    {
        let assumption = (!same_letters(id.name, name)).then_some("it is a typo");
        let finding = cx.report(&RULE, key, format!("{message}, but there is {}", quote(id.name)));
        return finding
            .help(format!("did you mean \"{name}\"? Lookups match letter for letter"))
            .replace(key, name, assumption);
    }
    let follows = matches!(name, "digitalTwinType" | "intrinsicId" | "batchId")
        && descriptor::kind(shell).is_some();
    let help = if follows {
        "add it, or let `twinlint convert` derive it"
    } else {
        "add it; partners look the twin up by it"
    };
    cx.report_start(&RULE, list, message).help(help)
}
