use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "battery/product-type",
    level: Level::Warning,
    summary: "A battery's code is that of another product type.",
    why: "The fourth character is P for a pack, M for a module and C for a cell.",
    reference: "GB/T 34014",
    example: Example::set("TractionBatteryCode", "/productType", r#""pack""#),
    trigger: Trigger::On(&[Role::Battery], check),
};

const TYPES: [(u8, &str); 3] = [(b'P', "pack"), (b'M', "module"), (b'C', "cell")];

fn check(cx: &mut Context, component: Value) {
    let Some(value) = component.get("tractionBatteryCode") else { return };
    let Some(code) =
        value.as_str().filter(|code| Format::BatteryCode.accepts(code)).map(str::as_bytes)
    else {
        return;
    };
    let stated = TYPES.iter().find(|(_, name)| component.text("productType") == Some(name));
    let coded = TYPES.iter().find(|(letter, _)| *letter == code[3]);
    // The code of a reused battery ends in what it has become.
    if let Some(((letter, stated), (_, coded))) = stated.zip(coded).filter(|(a, b)| a != b)
        && code.last() != Some(letter)
    {
        cx.report(
            &RULE,
            value,
            format!("this is the code of a {coded}, but the productType is \"{stated}\""),
        )
        .help(format!(
            "the code of a {stated} has {} as its fourth character",
            char::from(*letter)
        ));
    }
}
