//! The patterns and enums of the schemas, each as a direct check. Tests hold them to `regex`.

use super::{CUSTOM_KEY, Moment, bpn, names, uuid};
use crate::json::same_bytes;
use crate::words::join;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Any,
    OneOf(&'static [&'static str]),
    /// With or without `urn:uuid:`.
    Uuid,
    BareUuid,
    UuidUrn,
    /// A time, with or without a zone. Not anchored.
    Timestamp,
    /// A date, or a time with or without a zone.
    DateOrTimestamp,
    /// A date, or a time with a zone. The pattern counts digits only.
    DateOrZonedTime,
    /// A day of the calendar: `"format": "date"`.
    Date,
    /// Three capitals.
    Country,
    Bpnl,
    /// A BPNL that starts with eight digits.
    NumericBpnl,
    Bpns,
    /// Letters after a colon. Not anchored.
    Curie,
    /// One of [`UNITS`].
    Unit,
    BatteryCode,
    /// A local identifier's key: one of these.
    Key(&'static [&'static str]),
    /// One of these, or `customKey:` and a word.
    KeyOrCustom(&'static [&'static str]),
    /// Up to this many characters.
    AtMost(u16),
    /// From one to this many characters, and no control characters.
    Name(u16),
    IdShort,
    Language,
    /// A whole number of up to four digits.
    Counter,
    /// Three numbers, and perhaps a suffix.
    Version,
}

pub const UNITS: &[&str] = &[
    "unit:piece",
    "unit:set",
    "unit:pair",
    "unit:page",
    "unit:cycle",
    "unit:kilowattHour",
    "unit:gram",
    "unit:kilogram",
    "unit:tonneMetricTon",
    "unit:tonUsOrShortTonUkorus",
    "unit:ounceAvoirdupois",
    "unit:pound",
    "unit:metre",
    "unit:centimetre",
    "unit:kilometre",
    "unit:inch",
    "unit:foot",
    "unit:yard",
    "unit:squareCentimetre",
    "unit:squareMetre",
    "unit:squareInch",
    "unit:squareFoot",
    "unit:squareYard",
    "unit:cubicCentimetre",
    "unit:cubicMetre",
    "unit:cubicInch",
    "unit:cubicFoot",
    "unit:cubicYard",
    "unit:litre",
    "unit:millilitre",
    "unit:hectolitre",
    "unit:secondUnitOfTime",
    "unit:minuteUnitOfTime",
    "unit:hourUnitOfTime",
    "unit:day",
];

impl Format {
    pub fn accepts(self, text: &str) -> bool {
        let bytes = text.as_bytes();
        let is_listed = || self.choices().iter().any(|choice| same_bytes(choice.as_bytes(), bytes));
        match self {
            Self::Any => true,
            Self::OneOf(_) | Self::Key(_) | Self::Unit => is_listed(),
            Self::KeyOrCustom(_) => {
                is_listed() || text.strip_prefix(CUSTOM_KEY).is_some_and(is_word)
            }
            Self::Uuid => uuid::is_uuid(uuid::bare(text)),
            Self::BareUuid => uuid::is_uuid(text),
            Self::UuidUrn => text.strip_prefix(uuid::URN).is_some_and(uuid::is_uuid),
            Self::Timestamp => Moment::find_timestamp(text).is_some(),
            Self::DateOrTimestamp => Moment::parse(text).is_some_and(|moment| moment.is_in_range()),
            Self::DateOrZonedTime => Moment::parse(text)
                .is_some_and(|moment| moment.has_plain_year && !moment.lacks_zone()),
            Self::Date => {
                bytes.len() == 10 && Moment::parse(text).is_some_and(|moment| moment.exists())
            }
            Self::Country => bytes.len() == 3 && bytes.iter().all(u8::is_ascii_uppercase),
            Self::Bpnl => bpn::is_bpnl(text),
            Self::NumericBpnl => bpn::is_bpnl(text) && bytes[4..12].iter().all(u8::is_ascii_digit),
            Self::Bpns => bpn::is_bpns(text),
            Self::Curie => {
                bytes.windows(2).any(|pair| pair[0] == b':' && pair[1].is_ascii_alphabetic())
            }
            Self::BatteryCode => is_battery_code(bytes),
            Self::AtMost(most) => names::is_at_most(text, most),
            Self::Name(most) => names::is_name(text, most),
            Self::IdShort => names::is_id_short(bytes),
            Self::Language => names::is_language(bytes),
            Self::Counter => names::is_counter(bytes),
            Self::Version => names::is_version(text, 3),
        }
    }

    pub fn is_date(self) -> bool {
        matches!(self, Self::Timestamp | Self::DateOrTimestamp | Self::DateOrZonedTime | Self::Date)
    }

    /// The values that the format names one by one.
    pub fn choices(self) -> &'static [&'static str] {
        match self {
            Self::OneOf(choices) | Self::Key(choices) | Self::KeyOrCustom(choices) => choices,
            Self::Unit => UNITS,
            _ => &[],
        }
    }

    /// What the format asks for, in words.
    pub fn expected(self) -> String {
        let words = match self {
            Self::OneOf(choices) | Self::Key(choices) => {
                return join(
                    &choices.iter().map(|choice| format!("\"{choice}\"")).collect::<Vec<_>>(),
                    "or",
                );
            }
            Self::KeyOrCustom(keys) => return format!("{} or {CUSTOM_KEY}<name>", keys.join(", ")),
            Self::AtMost(most) => return format!("text of at most {most} characters"),
            Self::Name(most) => {
                return format!("text of 1 to {most} characters, without control characters");
            }
            Self::IdShort => "2 to 128 letters, digits, _ or -, with a letter first and no - last",
            Self::Language => "a language tag, such as en or de-AT",
            Self::Counter => "a whole number of up to 4 digits, as text",
            Self::Version => "a version, such as 3.0.0",
            Self::Any => "text",
            Self::Uuid => "a UUID of 8-4-4-4-12 hex digits, with or without urn:uuid:",
            Self::BareUuid => "a UUID of 8-4-4-4-12 hex digits, without urn:uuid:",
            Self::UuidUrn => "urn:uuid: and a UUID of 8-4-4-4-12 hex digits",
            Self::Timestamp => "a date with a time, such as 2025-03-11T08:15:00Z",
            Self::DateOrTimestamp => {
                "a date such as 2025-03-11, or a time such as 2025-03-11T08:15:00Z"
            }
            Self::DateOrZonedTime => "a date alone, or a time with Z or an offset such as +01:00",
            Self::Date => "a date alone, such as 2025-03-11",
            Self::Country => "an ISO 3166 alpha-3 code, such as DEU",
            Self::Bpnl => "BPNL and 12 letters or digits",
            Self::NumericBpnl => "BPNL, 8 digits, and 4 letters or digits",
            Self::Bpns => "BPNS and 12 letters or digits",
            Self::Curie => "a unit with its prefix, such as unit:piece",
            Self::Unit => {
                "one of its 35 units, such as unit:piece, unit:kilogram, unit:litre or unit:metre"
            }
            Self::BatteryCode => {
                "a GB/T 34014 code: 24 capitals and digits, or 19 for a reused battery"
            }
        };
        words.to_owned()
    }

    /// The regular expression of a format that has one, for JSON Schema.
    pub fn pattern(self) -> Option<String> {
        const UUID: &str = "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}";
        const DATE: &str = "-?([1-9][0-9]{3,}|0[0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])";
        const TIME: &str =
            r"T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00(\.0+)?)";
        const ZONE: &str = "(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))?";
        const MADE_ON: &str = "[1-9A-NPR-Y][1-9A-C][0-9A-NPR-Y][0-9]{7}";
        let parts: &[&str] = match self {
            Self::Any | Self::OneOf(_) | Self::Key(_) | Self::Unit | Self::Date => return None,
            Self::AtMost(most) => return Some(format!(r"^[\s\S]{{0,{most}}}$")),
            Self::Name(most) => {
                return Some(format!(r"^[^\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]{{1,{most}}}$"));
            }
            Self::IdShort => &["^[a-zA-Z][a-zA-Z0-9_-]{0,126}[a-zA-Z0-9_]$"],
            Self::Language => &["^([a-zA-Z]{2,8}|[xXi]-[a-zA-Z0-9]{1,8})(-[a-zA-Z0-9]{1,8})*$"],
            Self::Counter => &["^(0|[1-9][0-9]{0,3})$"],
            Self::Version => &[
                "^((0|[1-9][0-9]{0,11}).){2}[0-9]([0-9A-Za-z-]+([^0-9A-Za-z\\n\\r-][0-9A-Za-z-]+)*)?$",
            ],
            Self::KeyOrCustom(keys) => {
                return Some(format!("^({}|{CUSTOM_KEY}[A-Za-z0-9_]+)$", keys.join("|")));
            }
            Self::Uuid => &["^(urn:uuid:)?", UUID, "$"],
            Self::BareUuid => &["^", UUID, "$"],
            Self::UuidUrn => &["^urn:uuid:", UUID, "$"],
            Self::Timestamp => &[DATE, TIME, ZONE],
            Self::DateOrTimestamp => &["^", DATE, "(", TIME, ZONE, ")?$"],
            Self::DateOrZonedTime => &[
                r"^[0-9]{4}(-[0-9]{2}){2}(T[0-9]{2}(:[0-9]{2}){2}(\.[0-9]+)?(Z|[+-][0-9]{2}:[0-9]{2}))?$",
            ],
            Self::Country => &["^[A-Z]{3}$"],
            Self::Bpnl => &["^BPNL[a-zA-Z0-9]{12}$"],
            Self::NumericBpnl => &["^BPNL[0-9]{8}[a-zA-Z0-9]{4}$"],
            Self::Bpns => &["^BPNS[a-zA-Z0-9]{12}$"],
            Self::Curie => &["[a-zA-Z]*:[a-zA-Z]+"],
            Self::BatteryCode => &[
                "^[A-Z0-9]{3}[PMC][A-GZ][A-Z0-9]{2}([A-Z0-9]{7}",
                MADE_ON,
                "|",
                MADE_ON,
                "R[PMC])$",
            ],
        };
        Some(parts.concat())
    }
}

pub(super) fn is_word(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// Maker, product type, chemistry and specification; then a tracing code or, when reused, a
/// suffix; with the day of making and a serial number between them.
fn is_battery_code(code: &[u8]) -> bool {
    let is_code = |bytes: &[u8]| bytes.iter().all(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9'));
    let is_day_letter = |byte: u8| matches!(byte, b'0'..=b'9' | b'A'..=b'N' | b'P' | b'R'..=b'Y');
    let made = match code {
        [.., b'R', b'P' | b'M' | b'C'] if code.len() == 19 => &code[7..17],
        _ if code.len() == 24 => &code[14..],
        _ => return false,
    };
    is_code(code)
        && matches!(code[3], b'P' | b'M' | b'C')
        && matches!(code[4], b'A'..=b'G' | b'Z')
        && (is_day_letter(made[0]) && made[0] != b'0')
        && matches!(made[1], b'1'..=b'9' | b'A'..=b'C')
        && is_day_letter(made[2])
        && made[3..].iter().all(u8::is_ascii_digit)
}
