//! Turns the errors in an output into what the caller has to supply.

use super::options::Plan;
use super::{Missing, dates};
use crate::model::Model;
use crate::model::families::SUBMODEL_DESCRIPTOR;
use crate::report::{Diagnostic, Severity};

/// `found` is the text at the path of the error, if there is one.
pub fn missing(
    diagnostic: &Diagnostic,
    found: Option<&str>,
    target: Model,
    plan: &Plan,
) -> Option<Missing> {
    if diagnostic.severity != Severity::Error {
        return None;
    }
    let of_date = found
        .filter(|_| diagnostic.rule == "format/date-time")
        .and_then(|text| dates::cure(text, plan));
    let (option, advice) = match &of_date {
        Some((option, advice)) => (*option, advice.as_str()),
        None => cure(diagnostic, target, plan)
            .unwrap_or(("values", diagnostic.help.as_deref().unwrap_or("correct the input"))),
    };
    Some(Missing {
        path: diagnostic.path.clone(),
        message: format!("{}; {advice}", diagnostic.message),
        option: Some(option),
    })
}

/// The option that is made for the value, if there is one, and advice.
fn cure(
    diagnostic: &Diagnostic,
    target: Model,
    plan: &Plan,
) -> Option<(&'static str, &'static str)> {
    let is_absent = diagnostic.rule == "shape/required";
    let path = &diagnostic.path;
    // A shell's own endpoints are not served by a data plane.
    let is_endpoint = path.contains("/endpoints")
        && (path.starts_with("/submodelDescriptors/") || target.family == &SUBMODEL_DESCRIPTOR);
    Some(match path.rsplit('/').next()? {
        "businessPartner" => {
            ("businessPartner", "give the partner's BPNL, or the linked part's own payload")
        }
        "classificationStandard" | "standard" if is_absent => {
            ("classificationStandard", "name the scheme")
        }
        "hasAlternatives" | "isOnlyPotentialParent" if is_absent => {
            ("assume", "give it, or let it be assumed false")
        }
        _ if !is_endpoint => return None,
        "endpoints"
        | "interface"
        | "protocolInformation"
        | "href"
        | "endpointProtocol"
        | "endpointProtocolVersion"
            if plan.href.is_none() =>
        {
            ("href", "give the data plane's address")
        }
        "subprotocol" | "subprotocolBody" | "subprotocolBodyEncoding" => match plan.dsp_endpoint {
            None => ("dspEndpoint", "give the connector's address for negotiations"),
            Some(_) => ("assetId", "name the connector asset that offers the submodel"),
        },
        _ => return None,
    })
}
