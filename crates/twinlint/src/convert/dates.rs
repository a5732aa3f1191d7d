//! Brings a date into the target's format: reads it, gives it a zone, and fits it.

use super::node::Node;
use super::options::{Plan, Zone};
use crate::model::value::date::{self, DateFault};
use crate::model::value::{Format, Mend, Moment};

/// The text in ISO 8601, unless it is that already or cannot be read.
pub fn to_iso<'a>(text: &str, plan: &Plan) -> Option<Node<'a>> {
    let mut assumptions = Vec::new();
    let mut reading = date::read(text, plan.date_order);
    if reading == Err(DateFault::ShortYear) {
        assumptions.push("the year comes last, and is in this century");
        reading = date::read_short_year(text, plan.date_order);
    }
    let iso = match reading {
        Err(DateFault::TwoReadings { day_first, .. }) if date::is_dotted(text) => {
            assumptions.push(Mend::DAY_FIRST);
            day_first
        }
        reading => reading.ok().filter(|iso| iso != text)?,
    };
    if !assumptions.is_empty() {
        return plan.assuming(&assumptions.join(", and "), iso.as_str());
    }
    let reason = match date::read(text, None) {
        Ok(_) => "dates are written as in ISO 8601",
        Err(_) => "the order of day and month is from the dateOrder option",
    };
    Some(Node::derived(iso.as_str(), reason))
}

/// A time without a zone, with the offset that the options give it.
pub fn with_offset<'a>(format: Format, text: &str, plan: &Plan) -> Option<Node<'a>> {
    let local = Moment::parse(text)
        .filter(|_| format == Format::DateOrZonedTime)
        .filter(|moment| moment.lacks_zone() && moment.exists())?;
    let zone = match plan.zone.as_ref()? {
        Zone::Fixed(offset) => {
            let reason = "the time had no zone; it is from the utcOffset option";
            return Some(Node::derived([text, offset].concat().as_str(), reason));
        }
        Zone::Named(zone) => zone,
    };
    let offset = zone.offset(local)?;
    let zoned = [text, &offset.text].concat();
    let Some(doubt) = offset.doubt else {
        let reason = format!("the time had no zone; the offset is that of {} then", zone.name);
        return Some(Node::derived(zoned.as_str(), reason));
    };
    let reason = format!("this time {}; assumed that {}", doubt.describe(zone), doubt.assumption());
    plan.assume.then(|| Node::assumed(zoned.as_str(), reason))
}

/// The option that settles a date that could not be converted, and advice.
pub fn cure(text: &str, plan: &Plan) -> Option<(&'static str, String)> {
    if let Err(DateFault::TwoReadings { .. }) = date::read_short_year(text, plan.date_order) {
        return Some(("dateOrder", "say which comes first, as dmy or mdy".to_owned()));
    }
    let local = Moment::parse(text).filter(|moment| moment.lacks_zone() && moment.exists())?;
    Some(match &plan.zone {
        Some(Zone::Named(zone)) => {
            let why = zone.offset(local)?.doubt?.describe(zone);
            ("values", format!("it {why}, so give it with its offset"))
        }
        _ => ("utcOffset", "give the time zone, or the offset from UTC".to_owned()),
    })
}
