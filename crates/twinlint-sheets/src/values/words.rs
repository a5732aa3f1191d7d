//! Everyday words for flags, units and failed formulas.

const YES: &[&str] = &["true", "yes", "y", "1", "x", "ja", "j", "wahr", "oui", "vrai", "sí", "si"];
const NO: &[&str] = &["false", "no", "n", "0", "nein", "falsch", "non", "faux"];

/// Symbols, English and German words, and UN/ECE codes. A bare ton has two sizes, so it is absent.
const UNITS: &[(&str, &[&str])] = &[
    (
        "unit:piece",
        &[
            "pc", "pcs", "pce", "pieces", "ea", "each", "st", "stk", "stck", "stück", "stueck",
            "h87", "c62",
        ],
    ),
    ("unit:set", &["sets", "satz"]),
    ("unit:pair", &["pairs", "paar", "pr"]),
    ("unit:kilowattHour", &["kwh"]),
    ("unit:gram", &["g", "grams", "gramm", "grm"]),
    ("unit:kilogram", &["kg", "kilograms", "kilogramm", "kgm"]),
    ("unit:tonneMetricTon", &["t", "tonne", "tonnes", "tne"]),
    ("unit:ounceAvoirdupois", &["oz"]),
    ("unit:pound", &["lb", "lbs", "pounds"]),
    ("unit:metre", &["m", "meter", "meters", "metres", "mtr"]),
    ("unit:centimetre", &["cm", "centimeter", "zentimeter", "cmt"]),
    ("unit:kilometre", &["km", "kilometer"]),
    ("unit:inch", &["in", "inches", "zoll"]),
    ("unit:foot", &["ft", "feet"]),
    ("unit:yard", &["yd"]),
    ("unit:squareCentimetre", &["cm2", "cm²"]),
    ("unit:squareMetre", &["m2", "m²", "qm", "sqm", "mtk"]),
    ("unit:cubicCentimetre", &["cm3", "cm³", "ccm"]),
    ("unit:cubicMetre", &["m3", "m³", "cbm", "mtq"]),
    ("unit:litre", &["l", "liter", "liters", "litres", "ltr"]),
    ("unit:millilitre", &["ml", "milliliter", "mlt"]),
    ("unit:hectolitre", &["hl"]),
    ("unit:secondUnitOfTime", &["s", "sec", "second", "seconds"]),
    ("unit:minuteUnitOfTime", &["min", "minute", "minutes"]),
    ("unit:hourUnitOfTime", &["h", "hour", "hours", "std"]),
    ("unit:day", &["d", "days", "tag", "tage"]),
];

/// As Excel and LibreOffice write them to a text file, in English and German.
const FAILURES: &[&str] = &[
    "#N/A",
    "#NV",
    "#REF!",
    "#BEZUG!",
    "#VALUE!",
    "#WERT!",
    "#DIV/0!",
    "#NAME?",
    "#NUM!",
    "#ZAHL!",
    "#NULL!",
    "#SPILL!",
    "#ÜBERLAUF!",
    "#CALC!",
];

pub fn flag(text: &str) -> Option<bool> {
    let word = text.to_lowercase();
    YES.contains(&word.as_str()).then_some(true).or(NO.contains(&word.as_str()).then_some(false))
}

pub fn unit(text: &str) -> Option<&'static str> {
    let word = text.trim_end_matches('.').to_lowercase();
    UNITS.iter().find(|(_, words)| words.contains(&word.as_str())).map(|(unit, _)| *unit)
}

pub fn is_failure(text: &str) -> bool {
    let is_numbered = |word| {
        text.strip_prefix(word).is_some_and(|code: &str| code.len() == 3 && code.starts_with('5'))
    };
    let is_too_narrow = text.len() >= 4 && text.bytes().all(|byte| byte == b'#');
    FAILURES.contains(&text) || is_numbered("Err:") || is_numbered("Fehler:") || is_too_narrow
}

#[cfg(test)]
mod tests {
    use twinlint::model::value::Format;

    #[test]
    fn each_word_stands_for_a_unit_of_the_models() {
        assert!(super::UNITS.iter().all(|(unit, _)| Format::Unit.accepts(unit)));
    }
}
