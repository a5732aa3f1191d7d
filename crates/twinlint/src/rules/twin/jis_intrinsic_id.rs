use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/jis-intrinsic-id",
    level: Level::Warning,
    summary: "The intrinsicId of a just-in-sequence part lacks its jisNumber.",
    why: "The standard calls it a composition of jisNumber, parentOrderNumber and jisCallDate, and \
          leaves the separator to the partners.",
    reference: "CX-0127 §2.1.4",
    example: Example::None,
    trigger: Trigger::On(&[Role::Shell], check),
};

fn check(cx: &mut Context, shell: Value) {
    let number = descriptor::asset_id(shell, "jisNumber")
        .filter(|_| descriptor::kind(shell) == Some(Subject::JisPart));
    let Some(number) = number.map(descriptor::AssetId::text) else { return };
    for id in descriptor::asset_ids(shell)
        .filter(|id| id.is("intrinsicId") && !id.text().contains(number))
    {
        cx.report(
            &RULE,
            id.value,
            format!("the intrinsicId {} lacks the jisNumber {}", quote(id.text()), quote(number)),
        )
        .help("join jisNumber, parentOrderNumber and jisCallDate as agreed with the customer");
    }
}
