//! Turns the errors in an output into what the caller has to supply.

use super::Missing;
use crate::model::value::Moment;
use crate::report::{Diagnostic, Severity};

/// `found` is the text at the path of the error, if there is one.
pub fn missing(diagnostic: &Diagnostic, found: Option<&str>) -> Option<Missing> {
    if diagnostic.severity != Severity::Error {
        return None;
    }
    let lacks_zone = || {
        found.and_then(Moment::parse).is_some_and(|moment| moment.lacks_zone() && moment.exists())
    };
    let is_absent = diagnostic.rule == "shape/required";
    let (option, advice) = match diagnostic.path.rsplit('/').next().unwrap_or_default() {
        "businessPartner" => {
            ("businessPartner", "give the partner's BPNL, or the linked part's own payload")
        }
        "classificationStandard" | "standard" if is_absent => {
            ("classificationStandard", "name the scheme")
        }
        "hasAlternatives" | "isOnlyPotentialParent" if is_absent => {
            ("assume", "give it, or let it be assumed false")
        }
        _ if diagnostic.rule == "format/date-time" && lacks_zone() => {
            ("utcOffset", "give the offset from UTC")
        }
        _ => ("values", diagnostic.help.as_deref().unwrap_or("correct the input")),
    };
    Some(Missing {
        path: diagnostic.path.clone(),
        message: format!("{}; {advice}", diagnostic.message),
        option: Some(option),
    })
}
