//! The types that every module shares.

use twinlint::report::Report;
use twinlint::validate::ValidateOptions;

options! {
    JsValidateOptions(ValidateOptions) = "Core.ValidateOptions";
}

results! {
    JsReport(Report) = "Core.Report";
    JsReports(Vec<Report>) = "Core.Report[]";
}
