//! Dates and times as the schemas spell them. A date library would refuse what they allow, such
//! as 30 February and the year 12345, so reading and judging are separate here.

use crate::json::Range;

/// A date with an optional time and zone. Its numbers may be out of range.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    year: i64,
    month: u8,
    day: u8,
    /// Hour, minute and second.
    time: Option<[u8; 3]>,
    /// Rounded up, so that it is zero only when all digits are.
    nanoseconds: u32,
    zone: Option<Zone>,
    /// Four digits and no sign.
    pub(super) has_plain_year: bool,
}

#[derive(Clone, Copy, Debug, Default)]
struct Zone {
    is_west: bool,
    hours: u8,
    minutes: u8,
}

const DAY: i64 = 86_400;
const WIDEST_ZONE: i64 = 14 * 3600;

fn two_digits(tens: u8, ones: u8) -> Option<u8> {
    match (tens.wrapping_sub(b'0'), ones.wrapping_sub(b'0')) {
        (tens @ 0..10, ones @ 0..10) => Some(tens * 10 + ones),
        _ => None,
    }
}

fn split_digits(bytes: &[u8]) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

/// The year, whether it is four digits without a sign, and what follows it.
fn read_year(bytes: &[u8]) -> Option<(i64, bool, &[u8])> {
    if let [y0 @ b'0'..=b'9', y1, y2, y3, b'-', ..] = *bytes {
        let year = i64::from(two_digits(y0, y1)?) * 100 + i64::from(two_digits(y2, y3)?);
        return Some((year, true, &bytes[4..]));
    }
    let unsigned = bytes.strip_prefix(b"-");
    let (year, rest) = split_digits(unsigned.unwrap_or(bytes));
    if year.len() < 4 || (year.len() > 4 && year[0] == b'0') {
        return None;
    }
    // The last nine digits decide leap years rightly, and cannot overflow.
    let digits = &year[year.len().saturating_sub(9)..];
    let number = digits.iter().fold(0, |number, digit| number * 10 + i64::from(digit - b'0'));
    Some((if unsigned.is_some() { -number } else { number }, false, rest))
}

impl Moment {
    /// Reads a text that is a date or a time and nothing else.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_start(text.as_bytes())
            .and_then(|(moment, rest)| rest.is_empty().then_some(moment))
    }

    /// Whether a text is a UTC offset: `Z`, or such as `+01:00`.
    pub fn is_zone(text: &str) -> bool {
        matches!(Zone::parse_start(text.as_bytes()), Some((zone, [])) if zone.is_in_range())
    }

    /// Where the unanchored timestamp pattern matches.
    pub fn find_timestamp(text: &str) -> Option<Range> {
        let is_timestamp = |moment: Self| moment.time.is_some() && moment.is_in_range();
        if Self::parse(text).is_some_and(is_timestamp) {
            return Some(0..text.len());
        }
        // The pattern is content with 19 characters, from a year's last four digits to the seconds.
        let is_match =
            |window| Self::parse_start(window).is_some_and(|(moment, _)| is_timestamp(moment));
        let start = text.as_bytes().windows(19).position(is_match)?;
        let (longest, rest) = Self::parse_start(&text.as_bytes()[start..])?;
        Some(start..if is_timestamp(longest) { text.len() - rest.len() } else { start + 19 })
    }

    fn parse_start(bytes: &[u8]) -> Option<(Self, &[u8])> {
        let (year, has_plain_year, rest) = read_year(bytes)?;
        let &[b'-', m0, m1, b'-', d0, d1, ref rest @ ..] = rest else { return None };
        let mut moment = Self {
            year,
            month: two_digits(m0, m1)?,
            day: two_digits(d0, d1)?,
            has_plain_year,
            ..Self::default()
        };
        let rest = moment.read_time(rest).unwrap_or(rest);
        Some((moment, rest))
    }

    fn read_time<'a>(&mut self, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let &[b'T', h0, h1, b':', m0, m1, b':', s0, s1, ref after_seconds @ ..] = bytes else {
            return None;
        };
        self.time = Some([two_digits(h0, h1)?, two_digits(m0, m1)?, two_digits(s0, s1)?]);
        let mut rest = after_seconds;
        if let [b'.', b'0'..=b'9', ..] = rest {
            let fraction;
            (fraction, rest) = split_digits(&rest[1..]);
            let mut place = 1_000_000_000;
            for digit in fraction.iter().map(|digit| u32::from(digit - b'0')) {
                place /= 10;
                self.nanoseconds = (self.nanoseconds + digit * place).max(digit.min(1));
            }
        }
        if let Some((zone, after_zone)) = Zone::parse_start(rest) {
            (self.zone, rest) = (Some(zone), after_zone);
        }
        Some(rest)
    }

    pub fn has_time(self) -> bool {
        self.time.is_some()
    }

    pub fn lacks_zone(self) -> bool {
        self.time.is_some() && self.zone.is_none()
    }

    /// What the stricter patterns check: each number by itself.
    pub fn is_in_range(self) -> bool {
        self.flaw(31).is_none()
    }

    pub fn exists(self) -> bool {
        self.flaw(self.days_in_month()).is_none()
    }

    /// Why the moment does not exist, if it does not.
    pub fn impossibility(self) -> Option<String> {
        const MONTHS: &str =
            "January February March April May June July August September October November December";
        Some(match self.flaw(self.days_in_month())? {
            Flaw::Month => format!("there is no month {}", self.month),
            Flaw::Day if self.day == 0 => "there is no day 0".to_owned(),
            Flaw::Day => {
                let month = MONTHS.split(' ').nth(usize::from(self.month) - 1).unwrap_or_default();
                format!("{month} {} has {} days", self.year, self.days_in_month())
            }
            Flaw::Time => "there is no such time of day".to_owned(),
            Flaw::Zone => "offsets run from -14:00 to +14:00".to_owned(),
        })
    }

    fn flaw(self, last_day: u8) -> Option<Flaw> {
        let is_time = |time: [u8; 3]| {
            matches!((time, self.nanoseconds), ([0..24, 0..60, 0..60], _) | ([24, 0, 0], 0))
        };
        if !(1..=12).contains(&self.month) {
            Some(Flaw::Month)
        } else if !(1..=last_day).contains(&self.day) {
            Some(Flaw::Day)
        } else if !self.time.is_none_or(is_time) {
            Some(Flaw::Time)
        } else {
            self.zone.filter(|zone| !zone.is_in_range()).map(|_| Flaw::Zone)
        }
    }

    fn days_in_month(self) -> u8 {
        match self.month {
            2 if self.year % 4 == 0 && (self.year % 100 != 0 || self.year % 400 == 0) => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    /// Whether this lies before the other however the two are read: a date alone is a whole day,
    /// and where only one has a zone, the other may be anywhere on earth.
    pub fn is_surely_before(self, other: Self) -> bool {
        let doubt = if self.zone.is_some() == other.zone.is_some() { 0 } else { WIDEST_ZONE };
        let (rest_of_day, nanoseconds) =
            if self.has_time() { (0, self.nanoseconds) } else { (DAY - 1, u32::MAX) };
        let latest = (self.unix_seconds() + rest_of_day + doubt, nanoseconds);
        latest < (other.unix_seconds(), other.nanoseconds) && self.exists() && other.exists()
    }

    /// [`Self::is_surely_before`], for texts that may be no moments.
    pub fn is_text_surely_before(one: &str, other: &str) -> bool {
        // Times in UTC of one length sort as their texts do, which spares reading most of them.
        let is_utc = |text: &str| matches!(text.as_bytes(), [_, _, _, _, b'-', .., b'Z']);
        let first_difference = || one.bytes().zip(other.bytes()).find(|(a, b)| a != b);
        let is_in_order = one.len() == other.len()
            && is_utc(one)
            && is_utc(other)
            && first_difference().is_none_or(|(a, b)| a > b);
        !is_in_order
            && Self::parse(one).zip(Self::parse(other)).is_some_and(|(a, b)| a.is_surely_before(b))
    }

    /// Monday is 0.
    pub fn weekday(self) -> i64 {
        (Self { time: None, zone: None, ..self }.unix_seconds().div_euclid(DAY) + 3).rem_euclid(7)
    }

    /// A time without a zone counts as UTC.
    pub fn unix_seconds(self) -> i64 {
        const DAYS_TO_1970: i64 = 719_469;
        // Years start in March here, which puts leap days last.
        let month = (i64::from(self.month) + 9) % 12;
        let year = self.year - month / 10;
        let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        let days = year * 365 + leap_days + (153 * month + 2) / 5 + i64::from(self.day);
        let [hour, minute, second] = self.time.unwrap_or_default().map(i64::from);
        let local = (days - DAYS_TO_1970) * DAY + hour * 3600 + minute * 60 + second;
        local - self.zone.map_or(0, Zone::seconds)
    }
}

enum Flaw {
    Month,
    Day,
    Time,
    Zone,
}

impl Zone {
    fn parse_start(bytes: &[u8]) -> Option<(Self, &[u8])> {
        match *bytes {
            [b'Z', ref rest @ ..] => Some((Self::default(), rest)),
            [sign @ (b'+' | b'-'), h0, h1, b':', m0, m1, ref rest @ ..] => Some((
                Self {
                    is_west: sign == b'-',
                    hours: two_digits(h0, h1)?,
                    minutes: two_digits(m0, m1)?,
                },
                rest,
            )),
            _ => None,
        }
    }

    fn is_in_range(self) -> bool {
        matches!((self.hours, self.minutes), (0..14, 0..60) | (14, 0))
    }

    fn seconds(self) -> i64 {
        (i64::from(self.hours) * 3600 + i64::from(self.minutes) * 60)
            * if self.is_west { -1 } else { 1 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn before(a: &str, b: &str) -> bool {
        Moment::parse(a).unwrap().is_surely_before(Moment::parse(b).unwrap())
    }

    #[test]
    fn order_counts_zones_and_fractions() {
        assert!(before("2025-03-11T09:00:00+02:00", "2025-03-11T08:00:00Z"));
        assert!(!before("2025-03-11T08:00:00Z", "2025-03-11T09:00:00+02:00"));
        assert!(before("2025-03-11T08:00:00.09Z", "2025-03-11T08:00:00.1Z"));
        assert!(before("2024-02-29T23:59:59Z", "2024-03-01T00:00:00Z"));
        assert!(!before("2024-12-31T24:00:00Z", "2025-01-01T00:00:00Z"));
    }

    #[test]
    fn order_is_only_claimed_when_certain() {
        assert!(!before("2025-03-11", "2025-03-11T23:00:00"));
        assert!(!before("2025-03-11T08:00:00", "2025-03-11T21:00:00Z"));
        assert!(before("2025-03-11T08:00:00", "2025-03-11T23:00:00Z"));
        assert!(before("2025-03-10", "2025-03-11"));
    }

    #[test]
    fn leap_years() {
        let exists = |text| Moment::parse(text).unwrap().exists();
        assert!(exists("2024-02-29") && exists("2000-02-29"));
        assert!(!exists("2025-02-29") && !exists("1900-02-29"));
    }
}
