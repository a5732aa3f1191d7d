use crate::model::value::UNITS;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/unit",
    level: Level::Error,
    summary: "A unit lacks its prefix, or is not one that the model allows.",
    why: "Units come from the SAMM catalogue. Current versions allow 35 of them.",
    reference: "",
    example: Example::set("SingleLevelBomAsBuilt", "/childItems/0/quantity/unit", r#""piece""#),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, format: Format, value: Value, text: &str) {
    let complaint =
        if text.contains(':') { "is not an allowed unit" } else { "lacks the prefix unit:" };
    let finding = cx.report_format(&RULE, value, format, format!("{} {complaint}", quote(text)));
    let name = text.strip_prefix("unit:").unwrap_or(text);
    if let Some(near) = closest(name, UNITS.iter().map(|unit| &unit["unit:".len()..])) {
        finding.help(format!("did you mean \"unit:{near}\"?"));
    }
}
