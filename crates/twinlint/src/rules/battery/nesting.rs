use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "battery/nesting",
    level: Level::Warning,
    summary: "A battery component holds one that is not smaller than itself.",
    why: "A pack holds modules or cells, a module holds cells, and a cell holds nothing.",
    reference: "",
    example: Example::set(
        "TractionBatteryCode",
        "/subcomponents/0",
        r#"{"productType": "pack", "tractionBatteryCode": "T1LPB07A000001F3B0000007"}"#,
    ),
    trigger: Trigger::On(&[Role::Battery], check),
};

fn check(cx: &mut Context, outer: Value) {
    let Some((outer_size, outer_type)) = size(outer) else { return };
    for inner in outer.list("subcomponents") {
        if let Some((_, inner_type)) =
            size(inner).filter(|(inner_size, _)| *inner_size >= outer_size)
        {
            cx.report_start(&RULE, inner, format!("a {outer_type} cannot contain a {inner_type}"))
                .help("correct the productType, or move the component");
        }
    }
}

fn size(component: Value<'_>) -> Option<(usize, &str)> {
    let product_type = component.text("productType")?;
    Some((
        ["cell", "module", "pack"].iter().position(|known| *known == product_type)?,
        product_type,
    ))
}
