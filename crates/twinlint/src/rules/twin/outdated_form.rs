use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/outdated-form",
    level: Level::Error,
    summary: "A descriptor has the form from before AAS 3.0.",
    why: "Current registries refuse identification, key and wrapped values. The other checks wait \
          until it is converted.",
    reference: "CX-0002",
    example: Example::replace("ShellDescriptor", r#""id""#, r#""identification""#),
    trigger: Trigger::On(&[Role::OldDescriptor], check),
};

fn check(cx: &mut Context, old: Value) {
    let sign = match descriptor::old_sign(old) {
        Some("identification") | None => "it has \"identification\" in place of \"id\"".to_owned(),
        Some(name) => format!("its {name} is wrapped in \"value\""),
    };
    cx.report_start(
        &RULE,
        old,
        format!("this descriptor has the form from before AAS 3.0: {sign}"),
    )
    .help("`twinlint convert` brings it up to date, and lists what it still needs");
}
