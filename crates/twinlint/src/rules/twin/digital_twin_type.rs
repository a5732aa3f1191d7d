use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/digital-twin-type",
    level: Level::Error,
    summary: "A twin's digitalTwinType is unknown, or contradicts the rest of the twin.",
    why: "Partners filter by it: PartInstance for serial parts, batches and just-in-sequence \
          parts, PartType for catalogue parts.",
    reference: "CX-0127 §2.1.4",
    example: Example::set("ShellDescriptor", "/specificAssetIds/2/value", r#""PartType""#),
    trigger: Trigger::On(&[Role::Shell], check),
};

const TYPES: Format = Format::OneOf(&["PartInstance", "PartType"]);

fn check(cx: &mut Context, shell: Value) {
    let implied = descriptor::kind(shell).and_then(Subject::twin_type);
    let number =
        Subject::NUMBER_KEYS.into_iter().find(|name| descriptor::asset_id(shell, name).is_some());
    for id in
        descriptor::asset_ids(shell).filter(|id| id.is("digitalTwinType") && !id.text().is_empty())
    {
        if !TYPES.accepts(id.text()) {
            let finding = cx.report_format(
                &RULE,
                id.value,
                TYPES,
                format!("the digitalTwinType cannot be {}", quote(id.text())),
            );
            descriptor::type_of_phase(id.text())
                .map(|meant| finding.replace(id.value, meant, None));
        } else if let Some(sign) = number
            .or(implied.filter(|implied| *implied != id.text()).map(|_| "aspect"))
            .filter(|_| id.text() == "PartType")
        {
            cx.report(
                &RULE,
                id.value,
                format!("this is called a PartType, but it has the {sign} of a single part"),
            )
            .help("write \"PartInstance\"");
        }
    }
}
