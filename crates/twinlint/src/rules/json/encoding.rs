use crate::json::Range;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "json/encoding",
    level: Level::Warning,
    summary: "The bytes are not UTF-8, and were read as Windows-1252.",
    why: "Partners read JSON as UTF-8, and would refuse or garble letters such as ü. Only input that is given as \
        bytes can have this fault.",
    reference: "RFC 8259 §8.1",
    example: Example::None,
    trigger: Trigger::Called,
};

pub fn report(findings: &mut Findings, text: &str, guess: Range) {
    let message = format!(
        "the file is not UTF-8; read as Windows-1252, this is {}",
        quote(&text[guess.clone()])
    );
    findings
        .add(&RULE, 0, Some(guess), message)
        .help("save the file as UTF-8; if the letter is wrong, name its code page with the option encoding");
}
