//! The offset from UTC of a time on the clocks of some place.

use super::Moment;

/// The seconds that a zone is east of UTC at an instant, or nothing for a name that is no zone.
/// The caller brings these rules, since the platform has them and keeps them current.
pub type ZoneRules = fn(name: &str, unix_seconds: i64) -> Option<i32>;

pub struct TimeZone {
    pub name: String,
    rules: ZoneRules,
}

/// An offset, such as `+01:00`.
#[derive(Debug, PartialEq, Eq)]
pub struct Offset {
    pub text: String,
    pub doubt: Option<Doubt>,
}

/// Why the zone's rules do not settle an offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The clocks went forward past this time.
    Skipped,
    /// The clocks went back, and showed it twice.
    Repeated,
    /// Before standard time, offsets had seconds, for which ISO 8601 has no room.
    Rounded,
}

impl TimeZone {
    pub fn new(name: &str, rules: ZoneRules) -> Option<Self> {
        rules(name, 0).map(|_| Self { name: name.to_owned(), rules })
    }

    /// For a time without a zone. In doubt, the offset is the one from before the clocks changed.
    pub fn offset(&self, local: Moment) -> Option<Offset> {
        const DAY: i64 = 86_400;
        let at = |instant| (self.rules)(&self.name, instant).map(i64::from);
        let shown = local.unix_seconds();
        let (before, after) = (at(shown - DAY)?, at(shown + DAY)?);
        let holds = |offset| before == after || at(shown - offset) == Some(offset);
        let (seconds, doubt) = match (holds(before), holds(after)) {
            (true, true) if before != after => (before, Some(Doubt::Repeated)),
            (true, _) => (before, None),
            (false, true) => (after, None),
            (false, false) => (before, Some(Doubt::Skipped)),
        };
        let (sign, minutes) = (if seconds < 0 { '-' } else { '+' }, (seconds.abs() + 30) / 60);
        Some(Offset {
            text: format!("{sign}{:02}:{:02}", minutes / 60, minutes % 60),
            doubt: doubt.or((seconds % 60 != 0).then_some(Doubt::Rounded)),
        })
    }
}

impl Doubt {
    /// Follows "this time".
    pub fn describe(self, zone: &TimeZone) -> String {
        let name = &zone.name;
        match self {
            Self::Skipped => format!("does not exist in {name}, where the clocks went forward"),
            Self::Repeated => format!("comes twice in {name}, where the clocks went back"),
            Self::Rounded => format!("is from before {name} had an offset of whole minutes"),
        }
    }

    /// What [`TimeZone::offset`] takes for granted.
    pub fn assumption(self) -> &'static str {
        match self {
            Self::Skipped => "the clock had not been changed yet",
            Self::Repeated => "the first is meant",
            Self::Rounded => "the nearest minute will do",
        }
    }
}
