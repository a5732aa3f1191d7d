use super::support::read;
use crate::model::policy::{INDUSTRY_CORE, REGISTRY};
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

fn check(cx: &mut Context, document: Value) {
    let Some(policy) = read(cx, document) else { return };
    // A blank one has its own message.
    let is_fine = |text: &str| [INDUSTRY_CORE, REGISTRY].contains(&text) || text.trim().is_empty();
    let first = policy.purpose_values().next();
    if let Some((value, text)) = first.filter(|_| !policy.purposes().into_iter().any(is_fine)) {
        cx.report(&RULE, value, format!("{} is not the purpose of the Industry Core", quote(text)))
            .help(format!("write or add \"{INDUSTRY_CORE}\""));
    }
}
