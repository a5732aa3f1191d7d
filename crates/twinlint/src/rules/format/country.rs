use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/country",
    level: Level::Error,
    summary: "A country is not three capital letters.",
    why: "The models use ISO 3166 alpha-3 codes, while most business systems hold alpha-2.",
    reference: "",
    example: Example::set("SerialPart", "/manufacturingInformation/country", r#""DE""#),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, value: Value, text: &str) {
    cx.report_format(
        &RULE,
        value,
        Format::Country,
        format!("the country {} is not three capital letters", quote(text)),
    );
}
