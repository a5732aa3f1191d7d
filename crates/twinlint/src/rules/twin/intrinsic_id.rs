use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/intrinsic-id",
    level: Level::Error,
    summary: "A twin's intrinsicId is not its serial or batch number.",
    why: "It lets a partner find any part by one name, without knowing its kind.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("ShellDescriptor", "/specificAssetIds/4/value", r#""PMP-0043""#),
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let key = descriptor::kind(shell)
        .filter(|kind| *kind != Subject::JisPart)
        .and_then(Subject::number_key);
    let Some(number) =
        key.and_then(|key| descriptor::asset_id(shell, key)).filter(|id| !id.text().is_empty())
    else {
        return;
    };
    for id in descriptor::asset_ids(shell)
        .filter(|id| id.is("intrinsicId") && !id.text().is_empty() && id.text() != number.text())
    {
        let key = key.unwrap_or_default();
        cx.report(
            &RULE,
            id.value,
            format!(
                "the intrinsicId {} is not the {key} {}",
                quote(id.text()),
                quote(number.text())
            ),
        )
        .help("give both the same value")
        .replace(id.value, number.text(), Some(&format!("the {key} is the right one")));
    }
}
