use crate::model::policy;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "policy/outdated-form",
    level: Level::Error,
    summary: "A policy has the form from before JSON-LD.",
    why: "Connectors took \"permissions\" with an \"edctype\" until their version 0.4. A current \
          one refuses that, or reads it as a policy without rules.",
    reference: "CX-0127 §2.1.3",
    example: Example::Text(
        r#"{"id": "p", "policy": {"permissions": [{"edctype": "dataspaceconnector:permission"}]}}"#,
    ),
    trigger: Trigger::On(&[Role::Policy], check),
};

fn check(cx: &mut Context, document: Value) {
    if policy::is_before_json_ld(document) {
        let message = "this policy is outdated: it has the form from before JSON-LD";
        cx.report_start(&RULE, policy::body(document), message.to_owned())
            .help("build a current one with `twinlint policy`");
    }
}
