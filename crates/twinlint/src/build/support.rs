//! What the builders share: reading their payloads, and checking their result.

use crate::error::{Error, bad_input};
use crate::json::{Input, Json, Layout, Source, Value};
use crate::model::{Family, Release};
use crate::records;
use crate::report::Severity;
use crate::validate::{ValidateOptions, Validator};

/// Visits each document of an input, up to the first fault.
pub fn each_document(
    input: Input,
    visit: &mut dyn FnMut(Value) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut result = Ok(());
    records::for_each(&Source::new(input)?, Some(false), &mut |record| {
        if result.is_ok() {
            result = record
                .map_err(|unreadable| unreadable.fatal.into())
                .and_then(|record| visit(record.value));
        }
    });
    result
}

/// A builder gives nothing that `validate` would reject.
pub fn checked(document: Json, family: &Family) -> Result<Json, Error> {
    checked_as(document, family, Release::default())
}

/// [`checked`], against the family's model in a release.
pub fn checked_as(document: Json, family: &Family, release: Release) -> Result<Json, Error> {
    let (model, release) = (Some(family.name.to_owned()), Some(release));
    let options = ValidateOptions { model, release, ..Default::default() };
    let report = Validator::new(&options)?.validate(&document.to_text(Layout::COMPACT));
    match report.diagnostics.iter().find(|found| found.severity == Severity::Error) {
        Some(error) => Err(bad_input(format!(
            "the {} would be invalid at {}: {}",
            family.name, error.path, error.message
        ))),
        None => Ok(document),
    }
}
