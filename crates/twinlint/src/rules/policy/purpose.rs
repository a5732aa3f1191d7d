use crate::model::connector::Policy;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/purpose",
    level: Level::Warning,
    summary: "A usage policy does not name the Industry Core's purpose.",
    why: "Partners' connectors accept offers of Industry Core data by cx.core.industrycore:1. A \
          registry's own offer has cx.core.digitalTwinRegistry:1.",
    reference: "CX-0127 §2.1.3",
    example: Example::replace("Policy", "industrycore:1", "industryCore:1"),
    trigger: Trigger::On(&[Role::Policy], check),
};

const PURPOSES: [&str; 2] = ["cx.core.industrycore:1", "cx.core.digitalTwinRegistry:1"];

fn check(cx: &mut Context, document: Value) {
    let policy = Policy::of(document);
    let purposes: Vec<_> = policy
        .constraints()
        .filter(|constraint| constraint.name == "UsagePurpose")
        .flat_map(|constraint| constraint.values())
        .collect();
    if let Some((value, text)) = purposes.first().filter(|_| {
        !purposes.iter().any(|(_, text)| PURPOSES.contains(text) || text.trim().is_empty())
    }) {
        cx.report(
            &RULE,
            *value,
            format!("{} is not the purpose of the Industry Core", quote(text)),
        )
        .help(format!("write or add \"{}\"", PURPOSES[0]));
    }
}
