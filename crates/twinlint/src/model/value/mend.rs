//! The value that was meant, for a text that its format refuses. `fix` and `convert` share this.

use super::date::{self, DateFault};
use super::format::is_word;
use super::{Format, Moment, UNITS, country, uuid};
use crate::words::same_letters;

pub const CUSTOM_KEY: &str = "customKey:";

/// A text that the format accepts in place of one that it refuses.
#[derive(Debug, PartialEq, Eq)]
pub struct Mend {
    pub text: String,
    /// What has to be taken for granted. Without it, the meaning is the same.
    pub assumption: Option<&'static str>,
}

impl Mend {
    pub const DAY_FIRST: &str = "the date is day.month.year";
    pub const ZONE: &str = "the time is in UTC";
    pub const TIME_OF_DAY: &str = "the time of day does not matter";
    pub const KEY_NAME: &str = "the name of the key does not matter";

    fn safe(text: impl Into<String>) -> Option<Self> {
        Some(Self { text: text.into(), assumption: None })
    }

    fn assuming(assumption: &'static str, text: String) -> Option<Self> {
        Some(Self { text, assumption: Some(assumption) })
    }
}

impl Format {
    pub fn mend(self, text: &str) -> Option<Mend> {
        let text = text.trim();
        let listed = |choices: &[&str], word: &str| {
            Mend::safe(*choices.iter().find(|c| same_letters(c, word))?)
        };
        let mend = match self {
            _ if self.accepts(text) => Mend::safe(text),
            Self::Any | Self::AtMost(_) | Self::Name(_) | Self::Counter | Self::Version => None,
            Self::Language => Mend::safe(text.replace('_', "-")),
            Self::IdShort => Mend::assuming(
                "nothing refers to the old name",
                text.replace(
                    |character: char| !character.is_ascii_alphanumeric() && character != '-',
                    "_",
                ),
            ),
            Self::OneOf(choices) => listed(choices, text),
            Self::Unit | Self::Curie => {
                listed(UNITS, text).or_else(|| listed(UNITS, &["unit:", text].concat()))
            }
            Self::Key(keys) => listed(keys, text)
                .or_else(|| Mend::assuming(Mend::KEY_NAME, "customKey".to_owned())),
            Self::KeyOrCustom(keys) => listed(keys, text).or_else(|| custom_key(text)),
            Self::Uuid => Mend::safe(uuid::respell(text)?),
            Self::BareUuid => Mend::safe(uuid::bare(&uuid::respell(text)?)),
            Self::UuidUrn => Mend::safe([uuid::URN, uuid::bare(&uuid::respell(text)?)].concat()),
            Self::Timestamp | Self::DateOrTimestamp | Self::DateOrZonedTime | Self::Date => {
                moment(self, text)
            }
            Self::Country => {
                let code = text.to_ascii_uppercase();
                Mend::safe(if country::is_alpha3(&code) {
                    &code
                } else {
                    country::alpha3_of(&code)?
                })
            }
            Self::Bpnl | Self::NumericBpnl | Self::Bpns | Self::BatteryCode => {
                Mend::safe(text.to_ascii_uppercase())
            }
        };
        mend.filter(|mend| !text.is_empty() && self.accepts(&mend.text))
    }
}

fn custom_key(key: &str) -> Option<Mend> {
    let name = key
        .split_once(':')
        .filter(|(prefix, _)| same_letters(prefix, "customKey"))
        .map_or(key, |split| split.1);
    if is_word(name) {
        return Mend::safe([CUSTOM_KEY, name].concat());
    }
    name.find(|character: char| character.is_ascii_alphanumeric())?;
    let name = name.replace(|character: char| !character.is_ascii_alphanumeric(), "_");
    Mend::assuming(
        "underscores may stand for the characters that a key cannot have",
        [CUSTOM_KEY, &name].concat(),
    )
}

fn moment(format: Format, text: &str) -> Option<Mend> {
    let (mut text, is_day_first) = match date::read(text, None) {
        Err(DateFault::TwoReadings { day_first, .. }) if date::is_dotted(text) => (day_first, true),
        reading => (reading.ok()?, false),
    };
    let moment = Moment::parse(&text)?;
    let (alone, with_order) = match format {
        Format::DateOrZonedTime if moment.lacks_zone() => {
            text.push('Z');
            (Some(Mend::ZONE), "the date is day.month.year, and the time is in UTC")
        }
        Format::Timestamp if !moment.has_time() => {
            text.push_str("T00:00:00");
            (
                Some("the time is the start of that day"),
                "the date is day.month.year, and the time is the start of that day",
            )
        }
        Format::Date if moment.has_time() => {
            text.truncate(text.find('T')?);
            (Some(Mend::TIME_OF_DAY), Mend::DAY_FIRST)
        }
        _ => (None, Mend::DAY_FIRST),
    };
    Some(Mend { text, assumption: if is_day_first { Some(with_order) } else { alone } })
}

#[cfg(test)]
mod tests {
    use super::*;

    const KEYS: Format = Format::KeyOrCustom(&["batchId"]);

    #[test]
    fn safe_mends_keep_the_meaning() {
        for (format, found, meant) in [
            (Format::Country, "de", "DEU"),
            (Format::Unit, "Piece", "unit:piece"),
            (Format::OneOf(&["raw material"]), "RAW_MATERIAL", "raw material"),
            (KEYS, "BatchID", "batchId"),
            (KEYS, "line_4", "customKey:line_4"),
            (KEYS, "customkey:line", "customKey:line"),
            (Format::Bpnl, " bpnl00000003ayre", "BPNL00000003AYRE"),
            (
                Format::Uuid,
                "{6f1c2a90-4b7e-4d35-9a10-000000000001}",
                "6f1c2a90-4b7e-4d35-9a10-000000000001",
            ),
            (Format::DateOrZonedTime, "2022-02-04 14:48+0100", "2022-02-04T14:48:00+01:00"),
        ] {
            assert_eq!(format.mend(found), Mend::safe(meant));
        }
    }

    #[test]
    fn guesses_name_their_assumption() {
        for (found, meant) in
            [("04.02.2022", "2022-02-04"), ("2022-02-04T14:48:54", "2022-02-04T14:48:54Z")]
        {
            let mend = Format::DateOrZonedTime.mend(found).unwrap();
            assert_eq!(mend.text, meant);
            assert!(mend.assumption.is_some());
        }
    }

    #[test]
    fn what_is_unclear_is_left_alone() {
        for (format, found) in [
            (Format::DateOrZonedTime, "04/02/2022"),
            (Format::DateOrZonedTime, "04-02-2022"),
            (Format::DateOrZonedTime, "30.02.2022"),
            (Format::Unit, "unit:percent"),
            (Format::Country, "ger"),
            (KEYS, " "),
            (KEYS, "批号"),
        ] {
            assert_eq!(format.mend(found), None, "{found}");
        }
    }
}
