use crate::rules::prelude::*;

/// No group lists it, so it cannot be turned off: that would pass a document unchecked.
static RULE: Rule = Rule {
    id: "model/needs-full-entry",
    level: Level::Error,
    summary: "twinlint/lite was given something other than an aspect payload.",
    why: "It holds only the rules for payloads.",
    reference: "",
    example: Example::None,
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context) {
    let message = format!(
        "{} needs the full entry: twinlint/lite checks aspect payloads only",
        cx.model.family.name
    );
    let start = cx.root.span().start;
    cx.report(&RULE, cx.root, message)
        .span(start..start + 1)
        .help("import from \"twinlint\" instead");
}
