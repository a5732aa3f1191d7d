use crate::model::value::date::{self, DateFault};
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "format/date-time",
    level: Level::Error,
    summary: "A date or time is not in the form that the model wants.",
    why: "The versions differ: SerialPart 3.0.0 takes a date alone or a time with a zone, earlier ones need a \
        time, and 4.0.0 takes only a date.",
    reference: "",
    example: Example::set(
        "SerialPart",
        "/manufacturingInformation/date",
        r#""2025-03-11T08:15:00""#,
    ),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, format: Format, value: Value, text: &str) {
    let found = quote(text);
    let message = match Moment::parse(text) {
        Some(moment) if format == Format::Date && moment.has_time() => {
            format!("{found} has a time of day")
        }
        Some(moment) if format == Format::DateOrZonedTime && moment.lacks_zone() => {
            format!("the time {found} has no zone")
        }
        Some(moment) if format == Format::Timestamp && !moment.has_time() => {
            format!("{found} has no time of day")
        }
        Some(moment) => match moment.impossibility() {
            Some(reason) => format!("{found} does not exist: {reason}"),
            None => format!("{found} has no year of four digits"),
        },
        None => match date::read(text, None) {
            Ok(_) | Err(DateFault::NoDate) => format!("{found} is not an ISO 8601 date"),
            Err(fault) => format!("{found} {fault}"),
        },
    };
    cx.report_format(&RULE, value, format, message);
}
