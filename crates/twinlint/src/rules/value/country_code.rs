use crate::model::value::country;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "value/country-code",
    level: Level::Warning,
    summary: "A country is not in ISO 3166.",
    why: "The schema takes any three capitals, such as GER or the HUR of the models' own examples.",
    reference: "ISO 3166-1",
    example: Example::set("SerialPart", "/manufacturingInformation/country", r#""GER""#),
    trigger: Trigger::On(&[Role::Country], check),
};

fn check(cx: &mut Context, value: Value) {
    if let Some(code) = value.as_str().filter(|code| !country::is_alpha3(code)) {
        cx.report(&RULE, value, format!("{} is not an ISO 3166 alpha-3 country code", quote(code)))
            .help("look the code up: Germany is DEU, Hungary is HUN");
    }
}
